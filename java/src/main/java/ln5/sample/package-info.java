/** A record as the estimators see it. Not a stable interface. */
package ln5.sample;
