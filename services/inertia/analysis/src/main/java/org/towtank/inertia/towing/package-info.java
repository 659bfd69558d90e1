/**
 * The kind {@code gravity-towing}. Read {@link org.towtank.inertia.towing.GravityTowing} first. {@code DynamicMethod} or
 * {@code RunByRunMethod} makes a {@code Solution} of the runs on a {@code Rig}, whose constants are typed or calibrated.
 * {@code TowingReport} and {@code TowingPlausibility} write the result.
 */
package org.towtank.inertia.towing;
