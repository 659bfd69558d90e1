package org.towtank.calibration.wake;

import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Ports;
import org.towtank.calibration.head.Reading;
import org.towtank.numerics.Refusal;

/**
 * The flow at a probe's head.
 *
 * @param alpha tangential flow angle, deg
 * @param delta radial flow angle, deg
 * @param v speed over the carriage's
 * @param cp static pressure over the undisturbed stream's dynamic pressure
 * @param isOutside whether the calibration was extrapolated
 */
record Flow(double alpha, double delta, double v, double cp, boolean isOutside) {

    /** @throws Refusal with a few words on why these pressures give no flow */
    static Flow of(Ports ports, CalibratedProbe probe) {
        if (!ports.facesFlow()) {
            throw new Refusal(Reading.NOT_FACING);
        }
        double kAlpha = ports.kAlpha();
        double kDelta = ports.kDelta();
        double alpha = probe.at(Characteristic.ALPHA, kAlpha, kDelta);
        double delta = probe.at(Characteristic.DELTA, kAlpha, kDelta);
        double localQ = (ports.p2() - ports.p6()) / probe.at(Characteristic.KV, kAlpha, kDelta);
        double cp = (ports.p6() - probe.at(Characteristic.KP, kAlpha, kDelta) * localQ) / ports.q();
        if (localQ <= 0 || !Double.isFinite(cp + alpha + delta)) {
            throw new Refusal("the calibration gives no speed so far outside its region");
        }
        return new Flow(
                alpha, delta, Math.sqrt(localQ / ports.q()), cp, !probe.region().contains(kAlpha, kDelta));
    }

    double vx() {
        return v * Math.cos(Math.toRadians(gamma()));
    }

    double vt() {
        return across(alpha);
    }

    double vr() {
        return across(delta);
    }

    /** The same flow seen in a mirror at the centre plane. */
    Flow mirrored() {
        return new Flow(-alpha, delta, v, cp, isOutside);
    }

    private double gamma() {
        return Math.hypot(alpha, delta);
    }

    private double across(double angle) {
        return angle == 0 ? 0 : v * Math.sin(Math.toRadians(gamma())) * angle / gamma();
    }
}
