/**
 * The kind {@code yaw-inertia}. Read {@link org.towtank.inertia.yaw.YawInertia} first. {@code SwingFinder} cuts a record
 * into swings, and {@code EnergyBalance} gives each one's λ66. {@code SwingFit} joins them and fits the angle's zero;
 * {@code YawReport} and {@code YawPlausibility} write the result.
 */
package org.towtank.inertia.yaw;
