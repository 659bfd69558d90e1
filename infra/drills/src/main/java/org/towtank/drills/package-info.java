/**
 * Kills real processes on loopback, and checks that nothing was lost. {@code Drills} starts one, and {@code Audit}
 * compares the log with the spools.
 */
package org.towtank.drills;
