/**
 * {@link org.towtank.calibration.wake.WakeSurveyAnalysis} runs the steps. {@code Survey} turns pressures into a
 * {@code Station} each, and a {@code Circle} gathers those of one radius and gives their harmonics. {@code Disc} reports
 * them with the {@code WakeFraction}; {@code Spikes} and {@code WakePlausibility} look for faults.
 */
package org.towtank.calibration.wake;
