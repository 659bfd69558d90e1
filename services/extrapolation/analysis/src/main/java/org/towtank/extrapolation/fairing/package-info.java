/**
 * Start with {@link org.towtank.extrapolation.fairing.FairedCurve}, a smoothing spline that takes its stiffness from the
 * data. {@link org.towtank.extrapolation.fairing.PointErrors} gives its answers their scatter.
 * {@link org.towtank.extrapolation.fairing.Outliers} sets aside the points that a fit without them does not
 * explain. Values here are relative to C_T, so that 0.01 is one per cent.
 */
package org.towtank.extrapolation.fairing;
