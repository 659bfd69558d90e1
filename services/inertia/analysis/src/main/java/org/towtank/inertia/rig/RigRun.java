package org.towtank.inertia.rig;

import org.towtank.inertia.stages.TowedRun;

/**
 * All that is kept of one run of the rig without a model.
 *
 * @param ballast the known mass in the model's place, kg; 0 for the bare line
 */
record RigRun(TowedRun tow, double ballast) {}
