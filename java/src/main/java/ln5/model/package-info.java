/** From parameters and a stratum to a distribution, and the likelihood. Not a stable interface. */
package ln5.model;
