/** Regional frequency analysis by L-moments (Hosking and Wallis 1997). Not a stable interface. */
package ln5.inference.regional;
