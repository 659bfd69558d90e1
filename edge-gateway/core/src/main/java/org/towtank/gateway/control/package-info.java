/**
 * Runs the gateway. {@code Gateway} starts the parts, {@code CommandGate} admits commands, {@code Sequencer} works
 * through the conditions, and {@code Recorder} records each run.
 */
package org.towtank.gateway.control;
