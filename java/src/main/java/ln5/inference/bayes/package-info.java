/** Posterior distributions, by one sampler for every family. Not a stable interface. */
package ln5.inference.bayes;
