/** From parameters to a distribution, and the likelihood. Not a stable interface. */
package ln5.model;
