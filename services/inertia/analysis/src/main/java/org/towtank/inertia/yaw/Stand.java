package org.towtank.inertia.yaw;

import org.towtank.campaign.keys.Settings;

/**
 * The torsion stand with the hull on it.
 *
 * @param stiffness c, N·m/rad
 * @param hullInertia Jzz with the motor's stator, kg·m²
 * @param flywheelInertia J, kg·m²
 */
record Stand(double stiffness, double hullInertia, double flywheelInertia) {

    static Stand of(Settings campaign) {
        return new Stand(
                campaign.number("rig.stiffness"),
                campaign.number("model.yawInertia"),
                campaign.number("rig.flywheelInertia"));
    }

    double dryInertia() {
        return hullInertia + flywheelInertia;
    }
}
