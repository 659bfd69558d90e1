/**
 * Start with {@link org.towtank.pmm.reduction.RunReduction}, which turns the samples of one run into Fourier series.
 * {@code Trigger} and {@code Swings} find its {@code Timing}, {@code WholePeriods} takes the harmonics, and {@code
 * StatedMotion} holds the measured motion against the keys.
 */
package org.towtank.pmm.reduction;
