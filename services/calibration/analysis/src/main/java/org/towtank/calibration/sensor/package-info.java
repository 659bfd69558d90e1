/**
 * {@link org.towtank.calibration.sensor.SensorAnalysis} runs the steps. {@code Loading} holds the loads and readings,
 * from which {@code ResponseFit} finds each channel's {@code Response}, or {@code Rezeroing} moves an earlier one.
 * {@code SensorTables} publishes the responses in the form that other campaigns apply.
 */
package org.towtank.calibration.sensor;
