package org.towtank.files;

import java.util.List;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.units.Dimension;

/** A kind whose result is what it was given: a row for each point, and for the means of each run. */
final class EchoAnalysis implements Analysis<SteadyRun> {
    @Override
    public Kind kind() {
        return new Kind(
                "echo",
                "Echo",
                List.of(),
                List.of(),
                List.of(
                        Quantity.SPEED,
                        Quantity.label(Quantity.PROBE, "the probe's id"),
                        Quantity.load("F", "force", Dimension.FORCE),
                        Quantity.load("p1", "pressure", Dimension.PRESSURE).perProbe(),
                        Quantity.load("p2", "pressure", Dimension.PRESSURE).perProbe()));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("echo", 1);
    }

    @Override
    public void requireColumns(Columns columns) {}

    @Override
    public Class<SteadyRun> reductionType() {
        return SteadyRun.class;
    }

    @Override
    public SteadyRun reduce(Run run) {
        return SteadyRun.of(run);
    }

    @Override
    public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
        Stream.concat(evidence.points().stream(), evidence.runs().stream().map(SteadyRun::point))
                .forEach(point -> {
                    ResultTable.Row row = findings.table("points").addRow().with("point", point.id());
                    point.values().forEach((name, value) -> row.with(name, value.doubleValue()));
                    point.labels().forEach(row::with);
                });
    }
}
