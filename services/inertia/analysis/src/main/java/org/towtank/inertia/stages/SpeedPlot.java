package org.towtank.inertia.stages;

import java.util.List;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.inertia.Trace;

/** The plot of the stages that were used, in which a wrong cut shows. */
public final class SpeedPlot {
    private static final int PLOTTED_PER_STAGE = 24;

    private SpeedPlot() {}

    public static Plot of(List<TowedRun> runs) {
        List<Series> lines = runs.stream()
                .flatMap(run -> run.stages().map(stage -> line(run, stage)))
                .toList();
        return Plot.of("speed", "Pull and coast", new Axis("time", "s"), new Axis("speed", "m/s"), lines);
    }

    private static Series line(TowedRun run, Trace stage) {
        Trace coarse = stage.binned(stage.size() / PLOTTED_PER_STAGE);
        return Series.line(run.name(), coarse.times(), coarse.values());
    }
}
