package org.towtank.campaign.data;

import static org.towtank.campaign.result.WarningCode.caution;
import static org.towtank.campaign.result.WarningCode.note;
import static org.towtank.campaign.result.WarningCode.probablyWrong;

import org.towtank.campaign.result.WarningCode;

/** What can be wrong with a record of any kind. */
final class RecordWarnings {
    static final WarningCode EMPTY_CELLS = caution("empty-cells");
    static final WarningCode IMPOSSIBLE_SAMPLES = caution("impossible-samples");
    static final WarningCode GAP = caution("gap");
    static final WarningCode CLIPPED = probablyWrong("clipped");
    static final WarningCode SHORT_WINDOW = caution("short-window");
    static final WarningCode SHORT_OVERLAP = caution("short-overlap");
    static final WarningCode OUT_OF_RANGE = caution("out-of-range");
    static final WarningCode UNIT_ASSUMED = caution("unit-assumed");
    static final WarningCode UNSTEADY = probablyWrong("unsteady");
    /** The record is not steady, but its steady stretch is plain. */
    static final WarningCode UNSTEADY_IN_PART = note("unsteady");

    static final WarningCode ZERO_MOVES = probablyWrong("zero-moves");
    static final WarningCode ZERO_DRIFT = caution("zero-drift");
    static final WarningCode CLOSING_ZERO_UNUSED = caution("closing-zero-unused");

    private RecordWarnings() {}
}
