package org.towtank.inertia.towing;

import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.towtank.inertia.stages.Drive;

/**
 * The falling-weight rig with the model on its line.
 *
 * @param movingMass of the line and the pulleys, as felt at the model, kg
 * @param losses N against m/s
 */
record Rig(Drive drive, double movingMass, PolynomialFunction losses, double modelMass) {

    /** F, N. */
    double pull(double weight) {
        return drive.pull(weight);
    }

    /** What the pull alone would give the dry model, m/s². */
    double dryAcceleration(double weight) {
        return pull(weight) / (modelMass + movingMass + drive.feltMass(weight));
    }

    /** From D = m(1 + k11) + the moving mass. */
    double k11(double wholeMass) {
        return (wholeMass - movingMass) / modelMass - 1;
    }

    /** D, kg. */
    double wholeMass(double k11) {
        return modelMass * (1 + k11) + movingMass;
    }
}
