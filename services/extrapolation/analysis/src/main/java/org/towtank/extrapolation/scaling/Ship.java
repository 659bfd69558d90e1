package org.towtank.extrapolation.scaling;

import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Water;

/** The model at full scale. */
public record Ship(double scale, double length, Water water) {
    private static final double STANDARD_CELSIUS = 15;

    public static Ship of(Settings campaign, Findings findings) {
        double scale = campaign.number("ship.scale");
        double length = scale * campaign.number("model.length");
        if (!campaign.has("ship.water")) {
            findings.warn("default-water", "ship.water is not given, and is taken as sea water at 15 °C.");
            return new Ship(scale, length, Water.sea(STANDARD_CELSIUS));
        }
        Settings water = campaign.at("ship.water");
        return new Ship(scale, length, new Water(water.density(), water.viscosity()));
    }

    double area(double modelArea) {
        return modelArea * scale * scale;
    }

    /** The ship's speed at the model's Froude number. */
    public double speed(double modelSpeed) {
        return modelSpeed * Math.sqrt(scale);
    }

    public double modelSpeed(double speed) {
        return speed / Math.sqrt(scale);
    }

    public double reynolds(double speed) {
        return speed * length / water.viscosity();
    }
}
