/**
 * Start with {@link org.towtank.extrapolation.tows.Tows}, which makes a {@link org.towtank.extrapolation.tows.Tow} of
 * each point and averaged record. {@link org.towtank.extrapolation.tows.Coefficients} is a tow made dimensionless.
 */
package org.towtank.extrapolation.tows;
