package org.towtank.system.release.extension;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;

/** A third party's analysis, written against 0.1.0. Never edit it. */
public class BollardPull implements Analysis<BollardPull.Pull> {
    public record Pull(String run, double newtons) {}

    @Override
    public Kind kind() {
        return kindNamed("bollard-pull");
    }

    static Kind kindNamed(String name) {
        return new Kind(
                name,
                "Bollard pull",
                List.of(Key.group(
                        "options", "choices", Key.positive("factor", "a factor").orElse("1"))),
                List.of(),
                List.of(Quantity.load("pull", "the pull on the line", Dimension.FORCE)));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("mean-pull", 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        columns.requireAny("pull");
    }

    @Override
    public Class<Pull> reductionType() {
        return Pull.class;
    }

    @Override
    public Pull reduce(Run run) {
        if (run.size() < 10) {
            run.warn("short-pull", "it has only %d samples.", run.size());
        }
        return new Pull(run.name(), Arrays.stream(run.series("pull")).average().orElseThrow());
    }

    @Override
    public void conclude(Evidence<Pull> evidence, Findings findings) {
        double[] pulls = DoubleStream.concat(
                        evidence.points().stream().mapToDouble(point -> point.value("pull")),
                        evidence.runs().stream().mapToDouble(Pull::newtons))
                .toArray();
        if (Arrays.stream(pulls).anyMatch(pull -> pull < 0)) {
            throw new Refusal("A line cannot push.");
        }
        findings.value("pull", Estimate.meanOf(pulls).times(evidence.campaign().number("options.factor")), "N");
        for (Pull pull : evidence.runs()) {
            findings.table("runs")
                    .unit("N", "pull")
                    .addRow()
                    .with("run", pull.run())
                    .with("pull", pull.newtons());
        }
        var axis = new Plot.Axis("pull", "N");
        findings.plot(Plot.of("pulls", "Pulls", axis, axis, List.of(Plot.Series.points("pulls", pulls, pulls))));
        findings.warn("few-pulls", "There are only %d pulls.", pulls.length);
        if (evidence.calibration() == null) {
            findings.warn(new Warning("uncalibrated-line", "The line has no calibration."));
        }
    }
}
