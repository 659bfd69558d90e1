package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much a warning matters. The gravest comes first. */
public enum Severity {
    /** A reported number is probably wrong. */
    PROBABLY_WRONG,

    /** A number may be wrong or less certain than stated, or data were left out. */
    CAUTION,

    /** Something was assumed or could not be reported. The numbers stand. */
    NOTE;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
