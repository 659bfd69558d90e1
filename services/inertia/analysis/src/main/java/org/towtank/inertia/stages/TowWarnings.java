package org.towtank.inertia.stages;

import org.towtank.campaign.result.WarningCode;

/** The warning codes of the two falling-weight kinds. */
public final class TowWarnings {
    public static final WarningCode UNLIKELY_K11 = WarningCode.probablyWrong("unlikely-k11");
    public static final WarningCode LOSSES_EXCEED_PULL = WarningCode.probablyWrong("losses-exceed-pull");

    public static final WarningCode POOR_FIT = WarningCode.caution("poor-fit");
    public static final WarningCode FEW_WEIGHTS = WarningCode.caution("few-weights");
    public static final WarningCode FIRST_ORDER = WarningCode.caution("first-order");
    public static final WarningCode NO_STEADY_SPEED = WarningCode.caution("no-steady-speed");
    public static final WarningCode RIG_UNCALIBRATED = WarningCode.caution("rig-uncalibrated");
    public static final WarningCode RIG_EXTRAPOLATED = WarningCode.caution("rig-extrapolated");

    public static final WarningCode RIG_OVERRIDDEN = WarningCode.note("rig-overridden");
    public static final WarningCode NO_COAST = WarningCode.note("no-coast");
    public static final WarningCode NO_K11 = WarningCode.note("no-k11");

    private TowWarnings() {}
}
