package org.towtank.extrapolation.tows;

import org.towtank.numerics.Refusal;

/** Why one method has no answer, while the others may. It becomes a warning of this code. */
public final class MissingData extends Refusal {
    private static final long serialVersionUID = 1L;

    private final String code;

    public MissingData(String code, Refusal reason) {
        super(reason.reason());
        this.code = code;
    }

    public String code() {
        return code;
    }
}
