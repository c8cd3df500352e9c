/**
 * The stable interface: static methods on flat arrays. Bad input, and data for which no estimate
 * exists, raise an {@link java.lang.IllegalArgumentException} whose message gives the cause and the
 * cure. Every method is safe to call from several threads and leaves its arguments unchanged,
 * unless asked otherwise.
 *
 * <p>A <em>curve</em> is a family's parameters in the order of {@link ln5.api.Registry}, optionally
 * followed by the three numbers with which {@link ln5.api.FitResult#curve} records a transform, a
 * unit and a floor, and for conditional zeros by their share.
 */
package ln5.api;
