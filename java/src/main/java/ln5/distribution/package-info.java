/** The families and their registry. Not a stable interface. */
package ln5.distribution;
