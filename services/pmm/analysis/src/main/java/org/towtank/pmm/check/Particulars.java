package org.towtank.pmm.check;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.pmm.trial.Hull;

/** Checks that the model's particulars and the water's density fit one another. */
final class Particulars {
    /** m′ of a racing shell is 0.0004, and that of a sunken cube is 2. */
    private static final double LEAST_MASS = 2e-4;

    private static final double MOST_MASS = 2.5;
    /** In lengths. A ship has 0.25 about midship, and 0.56 about her stern. */
    private static final double LEAST_GYRATION = 0.1;

    private static final double MOST_GYRATION = 0.7;
    private static final double MOST_XG = 0.6;
    /** In kg/m³. What lies between these is neither air nor water. */
    private static final double DENSEST_AIR = 1.5;

    private static final double LIGHTEST_WATER = 900;
    private static final double DENSEST_WATER = 1300;

    private Particulars() {}

    static List<Warning> check(Settings campaign, Hull hull) {
        double density = campaign.optionalNumber("water.density").orElse(LIGHTEST_WATER);
        if (density > DENSEST_WATER || (density > DENSEST_AIR && density < LIGHTEST_WATER)) {
            return List.of(IMPLAUSIBLE.saying(
                    "water.density is %.4g, where water has 995 to 1030. Give it in kg/m³, not in kgf·s²/m⁴, slug/ft³ or N/m³.",
                    density));
        }
        if (hull.scaledMass().isEmpty()) {
            return List.of();
        }
        Hull.Inertia inertia = hull.inertia(false);
        if (inertia.mass() < LEAST_MASS || inertia.mass() > MOST_MASS) {
            return List.of(IMPLAUSIBLE.saying(
                    "The model's mass over ½ρL³ is %.2g, where ships have 0.002 to 0.06. %s",
                    inertia.mass(),
                    inertia.mass() < LEAST_MASS
                            ? "Is model.length the ship's, or in mm or feet? Is model.mass in tonnes?"
                            : "Is model.mass the ship's, or in grams? Is water.density in t/m³?"));
        }
        List<Warning> found = new ArrayList<>();
        double gyration = Math.sqrt(inertia.yaw() / inertia.mass());
        if (gyration > 0 && (gyration < LEAST_GYRATION || gyration > MOST_GYRATION)) {
            found.add(IMPLAUSIBLE.saying(
                    "The radius of gyration is %.2g lengths, where ships have 0.2 to 0.3. %s",
                    gyration,
                    gyration < LEAST_GYRATION
                            ? "Is model.mass a weight in N? Is model.yawInertia in kgf·m·s², or a radius? Is model.length in feet?"
                            : "Is model.yawInertia a weight times m², or not in kg·m²? Is model.mass in kgf·s²/m?"));
        }
        if (Math.abs(inertia.xG()) > MOST_XG) {
            found.add(IMPLAUSIBLE.saying(
                    "model.xG is %.3g lengths from the balance's origin, where it is usually under 0.1. Is it in mm, in per cent, or the ship's?",
                    inertia.xG()));
        }
        return found;
    }
}
