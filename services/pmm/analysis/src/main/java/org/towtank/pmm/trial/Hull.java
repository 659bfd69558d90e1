package org.towtank.pmm.trial;

import org.towtank.campaign.keys.Settings;

/** The model's particulars, scaled. Each is asked for only when it is needed, and refuses the data if it is missing. */
public final class Hull {
    private final Settings campaign;
    private final Settings model;
    private double density;

    /** The rigid body's m′, Izz′ about the origin, and xG/L. */
    public record Inertia(double mass, double yaw, double xG) {
        static final Inertia NONE = new Inertia(0, 0, 0);

        /** What is added to a scaled load on the balance to give the water's. */
        double of(Force force, State s) {
            double sideways = s.vdot() + s.u() * s.r();
            return switch (force) {
                case X -> mass * (s.udot() - s.v() * s.r() - xG * s.r() * s.r());
                case Y -> mass * (sideways + xG * s.rdot());
                case N -> yaw * s.rdot() + mass * xG * sideways;
            };
        }
    }

    public Hull(Settings campaign) {
        this.campaign = campaign;
        model = campaign.at("model");
    }

    double length() {
        return model.number("length");
    }

    /** ½ρL² for a force and ½ρL³ for the moment: the load's scale, but for U². */
    double scale(Force force) {
        return halfDensityTimesLengthTo(force == Force.N ? 3 : 2);
    }

    /** @param needsYawInertia whether the model's yaw rate changes */
    public Inertia inertia(boolean needsYawInertia) {
        double yaw = needsYawInertia
                ? model.number("yawInertia")
                : model.optionalNumber("yawInertia").orElse(0);
        return new Inertia(
                model.number("mass") / halfDensityTimesLengthTo(3),
                yaw / halfDensityTimesLengthTo(5),
                model.optionalNumber("xG").orElse(0) / length());
    }

    private double halfDensityTimesLengthTo(int power) {
        if (density == 0) {
            density = campaign.at("water").density();
        }
        return 0.5 * density * Math.pow(length(), power);
    }
}
