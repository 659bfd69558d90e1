package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How much a warning matters. The gravest comes first. */
public enum Severity {
    /** A reported number is probably wrong. */
    @JsonProperty("probably-wrong")
    PROBABLY_WRONG,

    /** A number may be wrong or less certain than stated, or data were left out. */
    @JsonProperty("caution")
    CAUTION,

    /** Something was assumed or could not be reported. The numbers stand. */
    @JsonProperty("note")
    NOTE
}
