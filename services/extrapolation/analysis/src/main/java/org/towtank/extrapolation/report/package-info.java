/**
 * Start with {@link org.towtank.extrapolation.report.ShipReport}, which writes the methods' predictions side by side as
 * tables. {@link org.towtank.extrapolation.report.ShipPlots} draws them.
 */
package org.towtank.extrapolation.report;
