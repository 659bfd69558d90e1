/**
 * Reads the cards during a run. {@code RunWriter} packs their samples into blocks, and a {@code RunPlan} says when
 * the run ends.
 */
package org.towtank.gateway.acquisition;
