package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;

/**
 * What one entry provides, known before any sample is read.
 *
 * @param isRun a time series, rather than points
 * @param present the quantities that have a column or a constant
 * @param headers the file's own headers, for messages
 */
public record Columns(boolean isRun, Set<String> present, List<String> headers, Settings entry, Settings campaign) {

    public boolean has(String quantity) {
        return present.contains(quantity);
    }

    /** Refuses the entry unless it has one of these. */
    public void requireAny(String... quantities) {
        if (Arrays.stream(quantities).noneMatch(present::contains)) {
            String missing = String.join(" or ", quantities);
            throw headers.isEmpty()
                    ? Refusal.of("%s is missing. Add that key to the entry.", missing)
                    : Refusal.of(
                            "there is no column %s among: %s. Name its header under \"columns\" or, if it is constant, give it as a key of the entry.",
                            missing, String.join("; ", headers));
        }
    }
}
