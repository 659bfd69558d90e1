package org.towtank.inertia.towing;

import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Water;

/**
 * The falling-weight rig with the model on its line.
 *
 * @param ratio n: the model's travel per unit of the weight's fall
 * @param movingMass of the line and the pulleys, as felt at the model, kg
 * @param losses N against m/s
 */
record Rig(double ratio, double movingMass, PolynomialFunction losses, double modelMass) {

    static Rig of(Settings campaign) {
        double[] losses = campaign.numbers("rig.losses");
        return new Rig(
                campaign.number("rig.ratio"),
                campaign.optionalNumber("rig.movingMass").orElse(0),
                new PolynomialFunction(losses.length == 0 ? new double[] {0} : losses),
                campaign.number("model.mass"));
    }

    /** F = w·g/n, N. */
    double pull(double weight) {
        return weight * Water.GRAVITY / ratio;
    }

    /** w/n², the weight's own inertia as felt at the model, kg. */
    double feltMass(double weight) {
        return weight / (ratio * ratio);
    }

    /** What the pull alone would give the dry model, m/s². */
    double dryAcceleration(double weight) {
        return pull(weight) / (modelMass + movingMass + feltMass(weight));
    }

    /** From D = m(1 + k11) + the moving mass. */
    double k11(double wholeMass) {
        return (wholeMass - movingMass) / modelMass - 1;
    }
}
