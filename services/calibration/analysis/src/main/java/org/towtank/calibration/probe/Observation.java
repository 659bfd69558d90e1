package org.towtank.calibration.probe;

import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Ports;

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
}
