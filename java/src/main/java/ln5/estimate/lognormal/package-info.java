/** The estimators that serve only LN3, LN5 and mLN5. Not a stable interface. */
package ln5.estimate.lognormal;
