/**
 * Start with {@link org.towtank.pmm.check.Plausibility}, which with {@code Radians} looks for slips of sign, unit
 * and key. {@code SpeedDependence}, {@code LoadDelay}, {@code Duplicates} and {@code Cautions} warn of what else
 * weakens the derivatives. No check changes a number.
 */
package org.towtank.pmm.check;
