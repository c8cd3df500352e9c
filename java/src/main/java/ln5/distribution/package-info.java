/** Distributions and what wraps them. Nothing here sees a sample. Not a stable interface. */
package ln5.distribution;
