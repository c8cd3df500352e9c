/** Intervals, tests, resampling and simulation. Not a stable interface. */
package ln5.inference;
