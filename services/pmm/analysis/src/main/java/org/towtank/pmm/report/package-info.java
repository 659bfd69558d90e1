/**
 * Start with {@link org.towtank.pmm.report.Derivatives}, which reports the values that the fits determine. {@code
 * PmmTables} lists the points, runs and harmonics. {@code PmmPlots} and {@code AmplitudePlots} draw the measured
 * loads against the fitted ones.
 */
package org.towtank.pmm.report;
