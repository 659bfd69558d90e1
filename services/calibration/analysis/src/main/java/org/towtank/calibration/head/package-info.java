/**
 * {@link org.towtank.calibration.head.CalibratedProbe} is what a calibration hands to a survey: four surfaces, an
 * optional look-up table, and the region in which they hold. A {@code Reading} is one probe in one row, and its
 * {@code Ports} give the pressure coefficients. The rest are checks that both kinds make on pressures.
 */
package org.towtank.calibration.head;
