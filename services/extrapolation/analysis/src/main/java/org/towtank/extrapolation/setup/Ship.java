package org.towtank.extrapolation.setup;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.numerics.Water;

/**
 * The model at full scale: the keys under {@code ship}.
 *
 * @param knots the speeds to report; may be empty
 * @param thrusts N
 * @param frontalArea above water, m²
 * @param airDrag the drag coefficient on that area
 */
public record Ship(
        double scale,
        double length,
        Water water,
        List<Double> knots,
        List<Double> thrusts,
        OptionalDouble frontalArea,
        double airDrag) {
    private static final double STANDARD_CELSIUS = 15;

    public static Ship of(Settings ship, Hull model, Findings findings) {
        double scale = ship.number("scale");
        return new Ship(
                scale,
                scale * model.length(),
                water(ship, findings),
                Arrays.stream(ship.numbers("knots")).boxed().toList(),
                Arrays.stream(ship.numbers("thrusts")).boxed().toList(),
                ship.optionalNumber("frontalArea"),
                ship.number("airDrag"));
    }

    private static Water water(Settings ship, Findings findings) {
        if (!ship.has("water")) {
            findings.warn(Codes.DEFAULT_WATER, "ship.water is not given, and is taken as sea water at 15 °C.");
            return Water.sea(STANDARD_CELSIUS);
        }
        Settings water = ship.at("water");
        boolean usesTable = !water.has("density") || !water.has("viscosity");
        if (usesTable && !water.has("type")) {
            findings.warn(
                    Codes.DEFAULT_WATER,
                    "ship.water has no type, and is taken as fresh. Sea water is 2.7 %% denser and 4 %% more viscous. Write type: sea or type: fresh.");
        }
        return new Water(water.density(), water.viscosity());
    }

    public double area(double modelArea) {
        return modelArea * scale * scale;
    }

    /** The ship's speed at the model's Froude number. */
    public double speed(double modelSpeed) {
        return modelSpeed * Math.sqrt(scale);
    }

    public double modelSpeed(double speed) {
        return speed / Math.sqrt(scale);
    }

    public double froude(double speed) {
        return speed / Math.sqrt(Water.GRAVITY * length);
    }

    public double reynolds(double speed) {
        return speed * length / water.viscosity();
    }
}
