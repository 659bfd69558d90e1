package org.towtank.extrapolation.warnings;

import org.towtank.campaign.result.WarningCode;
import org.towtank.numerics.Refusal;

/** Why one method has no answer, while the others may. It becomes a warning of this code. */
public final class MissingData extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient WarningCode code;

    public MissingData(WarningCode code, Refusal reason) {
        super(reason.reason());
        this.code = code;
    }

    public WarningCode code() {
        return code;
    }
}
