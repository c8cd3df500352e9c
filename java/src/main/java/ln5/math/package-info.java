/** Array kernels, special functions, optimisers and quadrature. Not a stable interface. */
package ln5.math;
