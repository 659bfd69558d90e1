/**
 * {@link org.towtank.calibration.probe.ProbeCalibrationAnalysis} runs the steps. {@code Rakes} sorts the points by
 * probe and screens them, {@code JointMisalignment} or {@code HarmonicMisalignment} finds how the rig sat, and
 * {@code ProbeFit} fits each probe by polynomials and as a table. {@code ProbeTables} publishes the fits.
 */
package org.towtank.calibration.probe;
