package org.towtank.calibration.probe;

import org.towtank.calibration.head.Probe;
import org.towtank.campaign.data.Point;
import org.towtank.numerics.Refusal;

/** How a probe was set in the stream. All angles are in degrees. */
sealed interface Attitude {

    double alpha(Misalignment rig);

    double delta(Misalignment rig);

    static Attitude of(Point point, Probe probe) {
        if (point.has("beta1") && point.has("beta2")) {
            double phi = point.value("beta2") + probe.theta0();
            return new OnRig(
                    Math.toDegrees(point.value("beta1")),
                    Math.toDegrees(point.value("beta2")),
                    Math.sin(phi),
                    Math.cos(phi));
        }
        if (point.has("alpha") && point.has("delta")) {
            return new Stated(Math.toDegrees(point.value("alpha")), Math.toDegrees(point.value("delta")));
        }
        throw new Refusal("an angle is missing");
    }

    /** Tilted by β1 and rolled to φ = β2 + θ0: formulas (1) and (2) of the paper. */
    record OnRig(double beta1, double beta2, double sinPhi, double cosPhi) implements Attitude {
        @Override
        public double alpha(Misalignment rig) {
            return (beta1 + rig.deltaZ().value()) * sinPhi + rig.deltaY().value() * cosPhi;
        }

        @Override
        public double delta(Misalignment rig) {
            return (beta1 + rig.deltaZ().value()) * cosPhi - rig.deltaY().value() * sinPhi;
        }
    }

    /** The flow angles themselves, which no misalignment changes. */
    record Stated(double statedAlpha, double statedDelta) implements Attitude {
        @Override
        public double alpha(Misalignment rig) {
            return statedAlpha;
        }

        @Override
        public double delta(Misalignment rig) {
            return statedDelta;
        }
    }
}
