package org.towtank.calibration.head;

import org.jspecify.annotations.Nullable;

/**
 * One head on a rake.
 *
 * @param theta0 the rake's angle on the calibration rig, rad
 * @param radius from the rig's axis, m
 */
public record Probe(
        String id, int holes, double theta0, @Nullable Double radius) {}
