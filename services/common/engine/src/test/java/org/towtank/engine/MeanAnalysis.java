package org.towtank.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.InputSlot;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;

/** An analysis simple enough to check by eye: the mean force, times an option, plus the means of its calibration and input. */
public class MeanAnalysis implements Analysis<SteadyRun> {
    public final List<String> reduced = new ArrayList<>();

    @Override
    public Kind kind() {
        return new Kind(
                "mean",
                "Mean force",
                List.of(
                        Key.group(
                                "options",
                                "options",
                                Key.number("factor", "a factor").orElse("1")),
                        Key.text("calibration", "an offset")),
                List.of(),
                List.of(Quantity.load("F", "force", Dimension.FORCE)),
                List.of(InputSlot.of("extra", "a force to add", "mean")));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("mean", 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        columns.requireAny("F");
    }

    @Override
    public Class<SteadyRun> reductionType() {
        return SteadyRun.class;
    }

    @Override
    public SteadyRun reduce(Run run) {
        reduced.add(run.name());
        return SteadyRun.of(run);
    }

    @Override
    public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
        double factor = evidence.campaign().number("options.factor");
        if (factor < 0) {
            throw new Refusal("The factor is negative.");
        }
        if (factor == 13) {
            throw new ArithmeticException("unlucky");
        }
        if (factor == 14) {
            throw new StackOverflowError("bottomless");
        }
        double[] forces = Stream.concat(
                        evidence.points().stream(), evidence.runs().stream().map(SteadyRun::point))
                .mapToDouble(point -> point.value("F"))
                .toArray();
        double offset = evidence.calibration() == null
                ? 0
                : evidence.calibration().values().get("mean").value();
        for (Result input : evidence.inputs().values()) {
            offset += input.values().get("mean").value();
        }
        findings.value("mean", Estimate.meanOf(forces).times(factor).plus(offset), "N");
    }
}
