package org.towtank.gateway.programme;

import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/** A condition's {@code mirror} keys, tied to the equipment. */
public record MirrorSetup(
        int angleChannel,
        Unit angleUnit,
        String flywheel,
        Unit flywheelUnit,
        @Nullable AxisSpec clamp,
        double holdSeconds,
        double inertiaRatio,
        double bandwidth) {

    public static MirrorSetup of(Settings mirror, Equipment equipment) {
        String anglePath = mirror.at("angle").path();
        int angle = equipment.channel(mirror.text("angle"), anglePath);
        AxisSpec flywheel = axis(mirror, "flywheel", AxisSpec.Mode.SPEED, equipment);
        return new MirrorSetup(
                angle,
                Equipment.unit(equipment.channels().get(angle).getUnit(), Dimension.ANGLE, anglePath),
                flywheel.name(),
                Equipment.unit(
                        flywheel.unit(),
                        Dimension.ANGULAR_SPEED,
                        mirror.at("flywheel").path()),
                mirror.has("clamp") ? axis(mirror, "clamp", AxisSpec.Mode.POSITION, equipment) : null,
                mirror.number("holdSeconds"),
                mirror.number("inertiaRatio"),
                mirror.number("bandwidth"));
    }

    private static AxisSpec axis(Settings mirror, String key, AxisSpec.Mode mode, Equipment equipment) {
        String path = mirror.at(key).path();
        AxisSpec axis = equipment.axis(mirror.text(key), path);
        if (axis.mode() != mode) {
            throw new KeyRefusal(path, axis.name() + " is a " + axis.mode() + " axis. Name a " + mode + " axis.");
        }
        return axis;
    }
}
