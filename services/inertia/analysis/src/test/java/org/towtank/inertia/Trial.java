package org.towtank.inertia;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;

/** An analysis of simulated records in memory, quick enough to repeat hundreds of times. */
public record Trial(Findings findings) {

    /** @param keys the entry's, as JSON in single quotes */
    public record Recorded(double rate, Map<String, double[]> columns, Map<String, Double> constants, String keys) {}

    /** @param campaign JSON in single quotes */
    public static <R> Trial of(Analysis<R> analysis, String campaign, List<Recorded> records) {
        var findings = new Findings();
        List<R> reduced = new ArrayList<>();
        for (Recorded record : records) {
            String name = "run-" + (reduced.size() + 1);
            double[] times = new double[record.columns.values().iterator().next().length];
            Arrays.setAll(times, i -> i / record.rate);
            reduced.add(analysis.reduce(new Run(
                    name,
                    times,
                    1 / record.rate,
                    List.of(),
                    record.columns,
                    new Point(name, record.constants, Map.of()),
                    settings(record.keys),
                    settings(campaign),
                    findings::warn)));
        }
        analysis.conclude(new Evidence<>(settings(campaign), List.of(), reduced, Map.of(), null), findings);
        return new Trial(findings);
    }

    public double value(String name) {
        return found(name).value();
    }

    /** The error in stated standard deviations. */
    public double score(String name, double truth) {
        return (value(name) - truth) / found(name).uncertainty();
    }

    public double cell(String table, int row, String column) {
        return rows(table).get(row).number(column).orElseThrow();
    }

    public List<ResultTable.Row> rows(String table) {
        return findings.table(table).rows();
    }

    public List<String> suspects() {
        return rows("runs").stream()
                .filter(row -> row.text("suspect").equals("true"))
                .map(row -> row.text("run"))
                .toList();
    }

    public List<String> warnings() {
        return findings.warnings().stream().map(Warning::code).distinct().toList();
    }

    /** The share of the scores that lie within two standard deviations. */
    public static double coverage(double[] scores) {
        return Arrays.stream(scores).filter(score -> Math.abs(score) <= 2).count() / (double) scores.length;
    }

    public static double rms(double[] scores) {
        return Scatter.inQuadrature(scores) / Math.sqrt(scores.length);
    }

    private Result.Value found(String name) {
        return Objects.requireNonNull(findings.values().get(name), () -> name + " is missing: " + findings.warnings());
    }

    private static Settings settings(String json) {
        return Settings.of(Json.parse(json.replace('\'', '"')));
    }
}
