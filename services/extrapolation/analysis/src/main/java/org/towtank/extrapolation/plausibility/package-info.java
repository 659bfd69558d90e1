/**
 * Start with {@link org.towtank.extrapolation.plausibility.TowChecks}, which holds the measured resistance against what
 * physics allows. {@link org.towtank.extrapolation.plausibility.KeyChecks} does so for the keys. The ranges are wide, to
 * catch slips of sign, unit and key and to pass any real hull.
 */
package org.towtank.extrapolation.plausibility;
