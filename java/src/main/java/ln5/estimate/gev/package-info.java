/** The estimator that serves only the GEV. Not a stable interface. */
package ln5.estimate.gev;
