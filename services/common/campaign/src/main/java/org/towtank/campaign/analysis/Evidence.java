package org.towtank.campaign.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Choices;
import org.towtank.numerics.units.Dimension;

/**
 * All that an analysis concludes from, in input order, with edits applied and without what was left out.
 *
 * @param campaign the keys, with defaults filled in
 * @param dimensions of the quantities that may have any, where a unit was written
 * @param calibration the result that the top-level key {@code calibration} names
 * @param inputs the successful results that the key {@code inputs} names, by their {@link InputSlot}'s name
 * @param choices to make discrete choices through, so that the budget can hold them
 */
public record Evidence<R>(
        Settings campaign,
        List<Point> points,
        List<R> runs,
        Map<String, Dimension> dimensions,
        @Nullable Result calibration,
        Map<String, Result> inputs,
        Choices choices) {
    /** Without inputs. */
    public Evidence(
            Settings campaign,
            List<Point> points,
            List<R> runs,
            Map<String, Dimension> dimensions,
            @Nullable Result calibration) {
        this(campaign, points, runs, dimensions, calibration, Map.of(), new Choices());
    }
}
