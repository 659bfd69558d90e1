package org.towtank.calibration.wake;

import java.util.stream.Stream;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Ports;
import org.towtank.calibration.head.Reading;
import org.towtank.numerics.Refusal;

/**
 * The flow at a probe's head.
 *
 * @param calibrated what the calibration gives for these pressures, by {@link Characteristic}
 * @param isOutside whether the calibration was extrapolated
 */
record Flow(String probe, Ports ports, double[] calibrated, boolean isOutside, boolean isImage) {
    private static final double STEP = 1e-6;

    /** @throws Refusal with a few words on why these pressures give no flow */
    static Flow of(Ports ports, CalibratedProbe probe) {
        if (!ports.facesFlow()) {
            throw new Refusal(Reading.NOT_FACING);
        }
        double kAlpha = ports.kAlpha();
        double kDelta = ports.kDelta();
        double[] values = Stream.of(Characteristic.values())
                .mapToDouble(function -> probe.at(function, kAlpha, kDelta))
                .toArray();
        var flow = new Flow(probe.probe().id(), ports, values, !probe.region().contains(kAlpha, kDelta), false);
        if (flow.localQ() <= 0 || !Double.isFinite(flow.cp() + flow.alpha() + flow.delta())) {
            throw new Refusal("the calibration gives no speed so far outside its region");
        }
        return flow;
    }

    /** The tangential flow angle, deg. */
    double alpha() {
        return isImage ? -value(Characteristic.ALPHA) : value(Characteristic.ALPHA);
    }

    /** The radial flow angle, deg. */
    double delta() {
        return value(Characteristic.DELTA);
    }

    /** The speed over the carriage's. */
    double v() {
        return Math.sqrt(localQ() / ports.q());
    }

    /** The static pressure over the undisturbed stream's dynamic pressure. */
    double cp() {
        return (ports.p6() - value(Characteristic.KP) * localQ()) / ports.q();
    }

    double vx() {
        return v() * Math.cos(Math.toRadians(gamma()));
    }

    double vt() {
        return across(alpha());
    }

    double vr() {
        return across(delta());
    }

    /** The same flow seen in a mirror at the centre plane. */
    Flow mirrored() {
        return new Flow(probe, ports, calibrated, isOutside, !isImage);
    }

    /** How a component answers to an error in each of the calibrated values. */
    double[] slopes(FlowComponent component) {
        double before = component.of(this);
        double[] slopes = new double[calibrated.length];
        for (int i = 0; i < slopes.length; i++) {
            double[] moved = calibrated.clone();
            moved[i] += STEP;
            slopes[i] = (component.of(new Flow(probe, ports, moved, isOutside, isImage)) - before) / STEP;
        }
        return slopes;
    }

    private double value(Characteristic function) {
        return calibrated[function.index()];
    }

    private double localQ() {
        return (ports.p2() - ports.p6()) / value(Characteristic.KV);
    }

    private double gamma() {
        return Math.sqrt(alpha() * alpha() + delta() * delta());
    }

    private double across(double angle) {
        return angle == 0 ? 0 : v() * Math.sin(Math.toRadians(gamma())) * angle / gamma();
    }
}
