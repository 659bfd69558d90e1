package org.towtank.inertia.towing;

import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;

/** The added mass of an ellipsoid in an unbounded ideal fluid: Lamb, Hydrodynamics, article 114. */
final class Ellipsoid {
    private Ellipsoid() {}

    /** For the hull mirrored in the water's surface, so that the draught is a semi-axis. */
    static double k11(double length, double beam, double draught) {
        double a = length / 2;
        double b = beam / 2;
        double alpha0 = 2.0 / 3 * a * b * draught * CarlsonEllipticIntegral.rD(b * b, draught * draught, a * a);
        return alpha0 / (2 - alpha0);
    }
}
