/**
 * How two results differ, and why. {@code ResultChange} compares them, and {@code ReplayReport} lists what a replay
 * changed.
 */
package org.towtank.engine.changes;
