package org.towtank.calibration.probe;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.PressureRecords;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.EitherShape;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.TextShape;
import org.towtank.campaign.keys.UncertaintiesShape;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/** Calibrates rakes of five- and six-hole probes, and finds how far the rig sat askew. */
public final class ProbeCalibrationAnalysis implements Analysis<SteadyRun> {

    @Override
    public Kind kind() {
        var probe = new GroupShape(List.of(
                Key.text("id", "as in the column probe, or before the dot in A1.p3")
                        .required(),
                Key.of("holes", "5 or 6; by default 6 if there is a p6", NumberShape.whole(5, 6)),
                Key.number("theta0", "the rake's angle on the rig, deg; by default 0"),
                Key.notNegative("radius", "from the rig's axis, m")));
        var degree = new EitherShape(
                value -> value.asText().matches("[-\\d.]+"),
                NumberShape.whole(Coverage.LOWEST_DEGREE, Coverage.HIGHEST_DEGREE),
                new TextShape(List.of(Method.CROSS_VALIDATION, Method.EXCEEDANCE)));
        return new Kind(
                CalibratedProbe.KIND,
                "Five- and six-hole probe calibration",
                List.of(
                        Key.of("probes", "the probes on the rig", new ListShape(probe, 1, Integer.MAX_VALUE))
                                .required(),
                        Key.group(
                                "options",
                                "choices of method",
                                Key.choice(
                                                "method",
                                                "polynomials, or a look-up table of the points",
                                                Method.POLYNOMIAL,
                                                Method.TABLE)
                                        .orElse(Method.POLYNOMIAL),
                                Key.of("degree", "the polynomials' degree, or the rule that picks it", degree)
                                        .orElse(Method.CROSS_VALIDATION),
                                Key.choice("misalignment", "how the rig's is found", "joint", "harmonic", "none")
                                        .orElse("joint"))),
                List.of(),
                PressureRecords.quantities(
                        PressureRecords.angle("beta1", "the rig's tilt", "β1"),
                        PressureRecords.angle("beta2", "the rig's roll", "β2"),
                        PressureRecords.angle("alpha", "tangential flow angle, in place of the rig's angles", "α"),
                        PressureRecords.angle("delta", "radial flow angle, in place of the rig's angles", "δ")));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm(Method.of(campaign).name(), 2);
    }

    @Override
    public void requireColumns(Columns columns) {
        PressureRecords.require(columns);
        if (Rakes.ids(columns.campaign()).size() > 1 && columns.has("p2")) {
            columns.requireAny("probe");
        }
        if (!columns.has("alpha") || !columns.has("delta")) {
            boolean byRig =
                    columns.has("beta1") || columns.has("beta2") || !(columns.has("alpha") || columns.has("delta"));
            (byRig ? List.of("beta1", "beta2") : List.of("alpha", "delta")).forEach(columns::requireAny);
        }
    }

    @Override
    public Class<SteadyRun> reductionType() {
        return SteadyRun.class;
    }

    @Override
    public SteadyRun reduce(Run run) {
        return PressureRecords.average(run, List.of("beta1", "beta2", "alpha", "delta"));
    }

    @Override
    public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
        Settings campaign = evidence.campaign();
        Method method = Method.of(campaign);
        // What a reader looks at first comes first.
        List.of("probes", "fits", "degrees", "coefficients").forEach(findings::table);
        Choices choices = evidence.choices();
        var rakes = new Rakes(campaign, method, choices, findings);
        List<ProbeData> probes = rakes.usableProbes(Reports.pointsAndRuns(evidence, findings));
        Misalignment rig = probes.isEmpty()
                ? Misalignment.NONE
                : misalignment(campaign.text("options.misalignment"), probes, choices, findings);
        for (ProbeData data : probes) {
            ProbeTables.writeProbe(data, campaign.has(UncertaintiesShape.KEY), findings);
            Map<Characteristic, Integer> degrees =
                    choices.hold("degrees", () -> fitAndReport(data, rig, method, probes.size(), findings));
            ProbeTables.writeCoefficients(data, rig, degrees, findings);
        }
        rakes.writeSlips();
    }

    /** Returns the degree that it chose for each function. */
    private static Map<Characteristic, Integer> fitAndReport(
            ProbeData data, Misalignment rig, Method method, int probes, Findings findings) {
        ProbeFit fit = ProbeFit.of(data, rig, method, probes);
        ProbeTables.write(fit, findings);
        ProbePlots.write(fit, findings);
        FitWarnings.write(fit, findings);
        return fit.functions().stream()
                .collect(Collectors.toMap(
                        ProbeFit.Function::name, function -> function.chosen().degree()));
    }

    /** One that was sought but not found is not reported as 0. */
    private static Misalignment misalignment(
            String method, List<ProbeData> probes, Choices choices, Findings findings) {
        boolean usedRig = probes.stream()
                .flatMap(probe -> probe.points().stream())
                .anyMatch(point -> point.attitude() instanceof Attitude.OnRig);
        try {
            Misalignment rig = switch (usedRig ? method : "none") {
                case "joint" -> JointMisalignment.of(probes, choices, findings);
                case "harmonic" -> JointMisalignment.around(HarmonicMisalignment.of(probes, choices), probes, choices);
                default -> Misalignment.NONE;
            };
            findings.value("deltaZ", rig.deltaZ(), "deg");
            findings.value("deltaY", rig.deltaY(), "deg");
            ProbePlausibility.check(rig, findings);
            return rig;
        } catch (Refusal refusal) {
            findings.warn(
                    WarningCodes.MISALIGNMENT_UNDETERMINED,
                    "The rig's misalignment is not corrected: %s",
                    refusal.reason());
            return Misalignment.NONE;
        }
    }
}
