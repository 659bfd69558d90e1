package org.towtank.extrapolation.fairing;

/**
 * One point to be faired.
 *
 * @param value ln C_T
 * @param noise the standard deviation that the point states for it, or 0
 */
public record Sample(double froude, double value, double noise) {}
