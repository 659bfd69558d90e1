package org.towtank.extrapolation.plausibility;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.towtank.campaign.result.Figures;
import org.towtank.campaign.result.Findings;
import org.towtank.extrapolation.setup.Basin;
import org.towtank.extrapolation.setup.Hull;
import org.towtank.extrapolation.setup.Options;
import org.towtank.extrapolation.setup.Setup;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.numerics.Water;

/** Warns of keys that no model, tank or ship has. */
public final class KeyChecks {
    private static final String IN_METRES = "Is it the ship's, or not in m?";
    private static final String IN_SQUARE_METRES = "Is it the ship's, or not in m²?";
    /** No ship's design speed is this slow. */
    private static final double LEAST_FROUDE = 0.015;

    /** A thrust that misses the tested resistances by this factor was not meant for this ship. */
    private static final double FAR_BEYOND_TESTED = 20;

    private KeyChecks() {}

    public static void check(Setup setup, Findings findings) {
        checkModel(setup.model(), findings);
        checkBasin(setup.basin(), setup.model(), findings);
        checkOptions(setup.options(), findings);
    }

    private static void checkModel(Hull model, Findings findings) {
        double length = model.length();
        double area = model.wettedArea();
        new Usual("model.length", 0.2, 20, "m").check(length, IN_METRES, findings);
        new Usual("model.wettedArea over the length squared", 0.02, 1.5, "")
                .check(area / (length * length), "Is the length or the area the ship's, or in another unit?", findings);
        new Usual("model.beam", length / 60, 1.2 * length, "m").check(model.beam(), IN_METRES, findings);
        new Usual("model.appendageArea", 0, area, "m²")
                .check(model.appendageArea(), "Is it the ship's, a percentage, or the whole wetted area?", findings);
        new Usual("model.sectionArea", area / 1000, area / 2, "m²")
                .check(model.sectionArea(), IN_SQUARE_METRES, findings);
    }

    private static void checkBasin(Basin basin, Hull model, Findings findings) {
        new Usual("basin.width", model.beam().orElse(model.length() / 20), 200, "m")
                .check(basin.width(), "Is it in another unit, or is model.beam?", findings);
        new Usual("basin.depth", 0.02, 50, "m").check(basin.depth(), "Is it in cm or mm?", findings);
        new Usual("model.depth", 0, basin.depth().orElse(20), "m").check(model.depth(), IN_METRES, findings);
    }

    private static void checkOptions(Options options, Findings findings) {
        Map<String, OptionalDouble> allowances = new LinkedHashMap<>();
        allowances.put("allowance", options.allowance());
        allowances.put("roughness", options.roughness());
        allowances.put("openings", options.openings());
        allowances.put("enstaAllowance", OptionalDouble.of(options.enstaAllowance()));
        // Only a correlation allowance may take something off.
        allowances.forEach((key, value) -> new Usual("options." + key, key.equals("allowance") ? -0.001 : 0, 0.0015, "")
                .check(value, "Check its sign and its power of ten.", findings));
        new Usual("options.hullRoughness", 0, 0.001, "m")
                .check(
                        options.hullRoughness(),
                        "A new hull has 0.00015 m, and the formula does not hold for heavy fouling.",
                        findings);
    }

    public static void check(Ship ship, Findings findings) {
        new Usual("ship.scale", 1, 500, "")
                .check(ship.scale(), "It is the ship's length over the model's: 25 for 1:25.", findings);
        new Usual("The ship's length", 0, 500, "m")
                .check(
                        ship.length(),
                        "Is ship.scale a length or a ratio of areas, or model.length the ship's?",
                        findings);
        checkWater("ship.water", ship.water(), findings);
        double square = ship.length() * ship.length();
        if (ship.frontalArea().orElse(0) > 0) {
            new Usual("ship.frontalArea", 5e-4 * square, square, "m²")
                    .check(ship.frontalArea(), "Is it the model's, or is ship.scale wrong?", findings);
        }
        new Usual("ship.airDrag", 0, 2, "")
                .check(ship.airDrag(), "It is a coefficient on the frontal area, such as 0.8.", findings);
        ship.knots()
                .forEach(knots ->
                        new Usual("A speed in ship.knots", 0, 150, "kn").check(knots, "Is it a thrust?", findings));
    }

    /** @param speed m/s, that the thrust gives */
    public static void checkThrust(Ship ship, double thrust, double speed, Findings findings) {
        new Usual("The Froude number at a thrust of " + Figures.significant(thrust, 6) + " N", LEAST_FROUDE, 10, "")
                .check(ship.froude(speed), "Is ship.thrusts in kN or tonnes?", findings);
    }

    /** For a thrust that no tested speed gives. The resistances, N, are those at the slowest and the fastest. */
    public static void checkUntestedThrust(double thrust, double least, double most, Findings findings) {
        new Usual("A thrust in ship.thrusts", least / FAR_BEYOND_TESTED, most * FAR_BEYOND_TESTED, "N")
                .check(thrust, "Is it in kN or tonnes, or a power?", findings);
    }

    static void checkWater(String key, Water water, Findings findings) {
        // A double model in a wind tunnel is a resistance test too.
        boolean isAir =
                water.density() > 0.9 && water.density() < 1.4 && water.viscosity() > 1e-5 && water.viscosity() < 2e-5;
        if (!isAir) {
            new Usual(key + ".density", 950, 1250, "kg/m³")
                    .check(water.density(), "Is it in t/m³ or kgf·s²/m⁴, or a specific weight?", findings);
            new Usual(key + ".viscosity", 5e-7, 2.5e-6, "m²/s")
                    .check(water.viscosity(), "Is it the dynamic viscosity, or in cm²/s?", findings);
        }
    }
}
