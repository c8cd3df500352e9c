/** Criteria and searches; each general method is written once. Not a stable interface. */
package ln5.estimate;
