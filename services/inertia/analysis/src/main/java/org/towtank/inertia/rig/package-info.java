/**
 * The kind {@code towing-rig}. Read {@link org.towtank.inertia.rig.TowingRig} first. {@code RigFit} fits the rig's
 * constants to all runs, and {@code RigMethod} chooses which of them the runs can tell. A {@code RigCalibration} holds them
 * with their covariance, and is how a towing campaign reads them back.
 */
package org.towtank.inertia.rig;
