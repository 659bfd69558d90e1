package org.towtank.inertia.yaw;

import org.towtank.campaign.result.WarningCode;

/** The warning codes that only {@code yaw-inertia} has. */
final class YawWarnings {
    static final WarningCode ASYMMETRIC_RETURN = WarningCode.caution("asymmetric-return");
    static final WarningCode SWING_UNUSABLE = WarningCode.caution("swing-unusable");
    static final WarningCode ANGLE_ZERO = WarningCode.caution("angle-zero");
    static final WarningCode SIGN = WarningCode.note("sign");

    private YawWarnings() {}
}
