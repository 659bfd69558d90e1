/**
 * Start with {@link org.towtank.extrapolation.Resistance}. It reads the keys ({@code setup}) and the points ({@code
 * tows}), checks them ({@code plausibility}), fits them at the model's scale ({@code model}, with {@code fairing}),
 * extrapolates ({@code scaling}) and writes the ship's tables ({@code report}).
 */
package org.towtank.extrapolation;
