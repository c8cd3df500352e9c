/** The families, their parameters and charts, and their registry. Not a stable interface. */
package ln5.family;
