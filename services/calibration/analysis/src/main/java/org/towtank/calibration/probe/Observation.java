package org.towtank.calibration.probe;

import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Ports;
import org.towtank.numerics.Estimate;

/** One usable point of one probe. */
record Observation(String id, Attitude attitude, Ports ports) {

    double value(Characteristic function, Misalignment rig) {
        return switch (function) {
            case ALPHA -> attitude.alpha(rig);
            case DELTA -> attitude.delta(rig);
            case KV -> ports.kV();
            case KP -> ports.kP();
        };
    }

    /** How far a misalignment of these degrees moves a function's value. */
    double change(Characteristic function, double deltaZ, double deltaY) {
        return value(function, new Misalignment(Estimate.exact(deltaZ), Estimate.exact(deltaY)))
                - value(function, Misalignment.NONE);
    }
}
