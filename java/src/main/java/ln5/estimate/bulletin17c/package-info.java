/**
 * Bulletin 17C (England et al. 2019) as PeakFQ 7.5.1 computes it. Flows are in base-10 logarithms
 * here. A comment that begins with "PeakFQ:" marks a quirk of that program, which is copied so that
 * the results can be compared. Not a stable interface.
 */
package ln5.estimate.bulletin17c;
