package org.towtank.gateway.devices;

import java.util.List;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.Settings;

/**
 * What the config file says of an axis, whichever card drives it.
 *
 * @param unit of a position axis's position, or of a speed axis's speed
 * @param lowest the soft limit, in {@code unit}; so is {@code highest}
 * @param rate {@code unit} per second: a position axis's usual speed, or a speed axis's ramp
 * @param fastestRate the most that a command may ask for in place of {@code rate}
 */
public record AxisSpec(
        String name, Mode mode, String unit, double lowest, double highest, double rate, double fastestRate) {
    private static final double USUAL_DEGREES_PER_SECOND = 2;
    private static final double MOST_DEGREES_PER_SECOND = 3;
    private static final double USUAL_RPM_PER_SECOND = 200;

    public enum Mode {
        /** Goes to a position, as a rudder does. */
        POSITION,
        /** Turns at a speed, as a propeller does. */
        SPEED
    }

    /** The key {@code axes}, for a driver to declare. Each item has the common keys and the driver's own. */
    public static Key axesKey(Key... driversOwn) {
        var axis = new GroupShape(List.of(
                Key.text("name", "what programmes and commands call it").required(),
                Key.choice("mode", "position for a rudder, speed for a propeller", "position", "speed")
                        .required(),
                Key.text("unit", "of its position or speed; by default deg or rpm"),
                Key.pair("limits", "the soft limits [lowest, highest], in its unit")
                        .required(),
                Key.positive("rate", "its unit per second: the speed of a move (2), or the ramp of a speed (200)"),
                Key.positive("fastestRate", "the most that a command may ask for; by default 3, or else the rate")));
        return Key.of("axes", "the motors", new ListShape(axis.with(List.of(driversOwn)), 1, Integer.MAX_VALUE))
                .required();
    }

    /** @param axis one item of {@link #axesKey} */
    public static AxisSpec of(Settings axis) {
        boolean isPosition = axis.text("mode").equals("position");
        double[] limits = axis.numbers("limits");
        if (limits[0] >= limits[1]) {
            throw new KeyRefusal(
                    axis.at("limits").path(), limits[0] + " is not below " + limits[1] + ". Give the lowest first.");
        }
        double rate = axis.optionalNumber("rate").orElse(isPosition ? USUAL_DEGREES_PER_SECOND : USUAL_RPM_PER_SECOND);
        double fastest = axis.optionalNumber("fastestRate")
                .orElse(isPosition && !axis.has("rate") ? MOST_DEGREES_PER_SECOND : rate);
        if (fastest < rate) {
            throw new KeyRefusal(
                    axis.at("fastestRate").path(), fastest + " is below the rate, " + rate + ". Lower the rate too.");
        }
        return new AxisSpec(
                axis.text("name"),
                isPosition ? Mode.POSITION : Mode.SPEED,
                axis.optionalText("unit").orElse(isPosition ? "deg" : "rpm"),
                limits[0],
                limits[1],
                rate,
                fastest);
    }
}
