/**
 * {@link org.towtank.calibration.WarningCodes} lists what the three kinds of this module warn of. The kinds are in
 * {@code sensor}, {@code probe} and {@code wake}, and {@code head} holds what the last two share. This package has the
 * little that all of them use: the search for outliers, and the table of runs.
 */
package org.towtank.calibration;
