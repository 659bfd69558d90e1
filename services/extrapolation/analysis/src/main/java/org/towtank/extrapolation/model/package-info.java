/**
 * Start with {@link org.towtank.extrapolation.model.ModelTest}, the tows and what is reported of them. The fits at the
 * model's scale are {@link org.towtank.extrapolation.model.ResiduaryCurve} and {@link
 * org.towtank.extrapolation.model.Prohaska} for surface ships, and {@link org.towtank.extrapolation.model.Plateau}.
 */
package org.towtank.extrapolation.model;
