/** The forms of the CumFreq catalogue. Not a stable interface. */
package ln5.family.cumfreq;
