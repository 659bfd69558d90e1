package org.towtank.calibration.wake;

import org.hipparchus.util.MathUtils;

/**
 * A measured place in the propeller disc.
 *
 * @param row its reading's index in the survey's table of points
 * @param theta rad, from 0 up to 2π
 */
record Station(int row, String point, double radius, double theta, Flow flow) {

    Station {
        theta = MathUtils.normalizeAngle(theta, Math.PI);
    }

    Station mirrored() {
        return new Station(row, point, radius, -theta, flow.mirrored());
    }

    /** Whether it is the mirror image of a measured place. */
    boolean isImage() {
        return flow.isImage();
    }

    /** To starboard, as seen from astern. */
    double y() {
        return radius * Math.sin(theta);
    }

    /** Upwards. */
    double z() {
        return radius * Math.cos(theta);
    }
}
