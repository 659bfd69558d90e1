package org.towtank.calibration;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towtank.calibration.probe.ProbeCalibrationAnalysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;

/** Times a calibration of 16 probes of 500 points each: the misalignment, all four degrees, the tables and the plots. */
public final class ProbeFitBenchmark {
    private static final int PROBES = 16;
    private static final int WARM_UP = 10;
    private static final int TIMED = 15;

    private ProbeFitBenchmark() {}

    public static void main(String[] args) {
        Evidence<SteadyRun> evidence = evidence();
        var analysis = new ProbeCalibrationAnalysis();
        double[] seconds = new double[TIMED];
        var findings = new Findings();
        for (int round = -WARM_UP; round < TIMED; round++) {
            findings = new Findings();
            long start = System.nanoTime();
            analysis.conclude(evidence, findings);
            seconds[Math.max(round, 0)] = (System.nanoTime() - start) / 1e9;
        }
        if (Math.abs(findings.values().get("deltaZ").value() - RigTable.DELTA_Z) > 0.01
                || findings.table("points").rows().size() != evidence.points().size()) {
            throw new IllegalStateException("The timed calibration is wrong: " + findings.values());
        }
        Arrays.sort(seconds);
        String json = Json.MAPPER
                .valueToTree(List.of(findings.tables(), findings.plots()))
                .toString();
        System.out.printf(
                Locale.ROOT,
                "16 probes of 500 points, warm median: %.3f s (target: under 0.5 s)%n",
                seconds[TIMED / 2]);
        System.out.printf(
                Locale.ROOT,
                "16 probes of 500 points, result size: %.1f MB (target: under 5 MB)%n",
                json.getBytes(StandardCharsets.UTF_8).length / 1e6);
    }

    private static Evidence<SteadyRun> evidence() {
        var keys = Json.parseObject(
                "{\"water\": {\"density\": 1000}, \"options\": {\"degree\": \"cross-validation\", \"misalignment\": \"joint\"}}");
        List<Point> points = new ArrayList<>();
        for (int number = 0; number < PROBES; number++) {
            double theta0 = 90 * (number % 4);
            keys.withArrayProperty("probes")
                    .addObject()
                    .put("id", "P" + number)
                    .put("holes", 5 + number % 2)
                    .put("theta0", theta0);
            var probe = new SimulatedProbe(number, 1);
            for (int i = 0; i < 500; i++) {
                double tilt = 2.5 * Math.floorDiv(i, 50);
                double roll = 7.2 * (i % 50);
                double[] pressures = probe.onRig(tilt, roll + theta0, RigTable.DELTA_Z, RigTable.DELTA_Y, 2);
                Map<String, Double> values = new HashMap<>(
                        Map.of("beta1", Math.toRadians(tilt), "beta2", Math.toRadians(roll), "speed", 2.0));
                for (int port = 1; port <= 6; port++) {
                    values.put("p" + port, pressures[port - 1]);
                }
                points.add(new Point("calibration#" + (points.size() + 1), values, Map.of("probe", "P" + number)));
            }
        }
        return new Evidence<>(Settings.of(keys), points, List.of(), Map.of(), null);
    }
}
