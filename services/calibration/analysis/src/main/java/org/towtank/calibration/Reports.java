package org.towtank.calibration;

import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.result.Findings;

/** What the three kinds report alike. */
public final class Reports {
    private static final int MOST_NAMED = 8;

    private Reports() {}

    /** The tables' points and then one for each run, whose averaged window goes into the table {@code runs}. */
    public static List<Point> pointsAndRuns(Evidence<SteadyRun> evidence, Findings findings) {
        List<Point> points = new ArrayList<>(evidence.points());
        for (SteadyRun run : evidence.runs()) {
            points.add(run.point());
            findings.table("runs")
                    .unit("s", "from", "to")
                    .addRow()
                    .with("run", run.point().id())
                    .with("from", run.window().from())
                    .with("to", run.window().to());
        }
        return points;
    }

    /** A list for a message, cut short if it is long. */
    public static String listed(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }
}
