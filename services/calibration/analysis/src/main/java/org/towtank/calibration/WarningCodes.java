package org.towtank.calibration;

import static org.towtank.campaign.result.WarningCode.caution;
import static org.towtank.campaign.result.WarningCode.note;

import org.towtank.campaign.result.WarningCode;

/** The warnings of sensor calibrations, probe calibrations and wake surveys. Each kind's page says when they arise. */
public final class WarningCodes {
    public static final WarningCode POINTS_OMITTED = caution("points-omitted");
    public static final WarningCode SUSPECT_POINTS = caution("suspect-points");
    public static final WarningCode POOR_FIT = caution("poor-fit");

    public static final WarningCode NO_CHECK = note("no-check");
    public static final WarningCode NONLINEAR = caution("nonlinear");
    public static final WarningCode ZERO_SHIFT = caution("zero-shift");

    public static final WarningCode UNKNOWN_PROBE = caution("unknown-probe");
    public static final WarningCode PROBE_UNFITTED = caution("probe-unfitted");
    public static final WarningCode DEAD_PORT = caution("dead-port");
    public static final WarningCode FROZEN_PORT = caution("frozen-port");
    public static final WarningCode SPEED_DEPENDENCE = caution("speed-dependence");
    public static final WarningCode NOISY_PROBE = caution("noisy-probe");
    public static final WarningCode MISALIGNMENT_WEAK = caution("misalignment-weak");
    public static final WarningCode MISALIGNMENT_DOUBTFUL = caution("misalignment-doubtful");
    public static final WarningCode MISALIGNMENT_UNDETERMINED = note("misalignment-undetermined");

    public static final WarningCode OUTSIDE_CALIBRATION = caution("outside-calibration");
    public static final WarningCode UNPLACED_POINTS = caution("unplaced-points");
    public static final WarningCode PARTIAL_CIRCLE = caution("partial-circle");
    public static final WarningCode UNMEASURED_SECTOR = caution("unmeasured-sector");
    public static final WarningCode ONE_RADIUS = note("one-radius");

    private WarningCodes() {}
}
