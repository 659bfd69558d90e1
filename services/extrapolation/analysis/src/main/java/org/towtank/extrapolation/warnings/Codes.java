package org.towtank.extrapolation.warnings;

import static org.towtank.campaign.result.WarningCode.caution;
import static org.towtank.campaign.result.WarningCode.note;
import static org.towtank.campaign.result.WarningCode.probablyWrong;

import org.towtank.campaign.result.WarningCode;

/** The warnings of a resistance campaign, beside those that all kinds share. */
public final class Codes {
    public static final WarningCode NEGATIVE_COEFFICIENT = probablyWrong("negative-coefficient");
    public static final WarningCode NEGATIVE_RESISTANCE = probablyWrong("negative-resistance");

    public static final WarningCode SPARSE_SPEEDS = caution("sparse-speeds");
    public static final WarningCode SHALLOW_BASIN = caution("shallow-basin");
    public static final WarningCode DEFAULT_WATER = caution("default-water");
    public static final WarningCode DOUBTFUL_FORM_FACTOR = caution("doubtful-form-factor");
    public static final WarningCode POINT_UNUSABLE = caution("point-unusable");
    public static final WarningCode PLATEAU_NOT_FLAT = caution("plateau-not-flat");
    public static final WarningCode FEW_POINTS = caution("few-points");
    public static final WarningCode SHORT_MODEL = caution("short-model");
    public static final WarningCode SHALLOW_MODEL = caution("shallow-model");
    public static final WarningCode LOW_REYNOLDS = caution("low-reynolds");
    public static final WarningCode MIXED_CONFIGURATIONS = caution("mixed-configurations");

    public static final WarningCode NO_BARE = note("no-bare");
    public static final WarningCode NO_APPENDED = note("no-appended");
    public static final WarningCode NO_PLATEAU = note("no-plateau");
    public static final WarningCode NO_FORM_FACTOR = note("no-form-factor");
    public static final WarningCode MISSING_KEY = note("missing-key");
    public static final WarningCode OUTSIDE_TESTED_RANGE = note("outside-tested-range");
    public static final WarningCode BLOCKAGE_IGNORED = note("blockage-ignored");
    public static final WarningCode NO_ALLOWANCE = note("no-allowance");
    public static final WarningCode NO_AIR_DRAG = note("no-air-drag");
    public static final WarningCode NO_APPENDAGE_AREA = note("no-appendage-area");
    public static final WarningCode NO_CONFIGURATION = note("no-configuration");
    public static final WarningCode SIGN = note("sign");

    private Codes() {}
}
