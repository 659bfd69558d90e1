package org.towtank.inertia;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Choices;

/** An analysis of simulated records in memory, quick enough to repeat hundreds of times. */
public record Trial(String kind, Settings campaign, Findings findings) {

    /** @param keys the entry's, as JSON in single quotes */
    public record Recorded(double rate, Map<String, double[]> columns, Map<String, Double> constants, String keys) {

        /** With a column or a constant as if it were in another unit. */
        public Recorded scaled(String quantity, double factor) {
            var otherColumns = new HashMap<>(columns);
            var otherConstants = new HashMap<>(constants);
            otherColumns.computeIfPresent(
                    quantity,
                    (name, values) -> Arrays.stream(values).map(v -> v * factor).toArray());
            otherConstants.computeIfPresent(quantity, (name, value) -> value * factor);
            return new Recorded(rate, otherColumns, otherConstants, keys);
        }
    }

    public static List<Recorded> scaled(List<Recorded> records, String quantity, double factor) {
        return records.stream().map(each -> each.scaled(quantity, factor)).toList();
    }

    /** @param campaign JSON in single quotes */
    public static <R> Trial of(Analysis<R> analysis, String campaign, List<Recorded> records) {
        return of(analysis, campaign, records, Map.of());
    }

    public static <R> Trial of(
            Analysis<R> analysis, String campaign, List<Recorded> records, Map<String, Result> inputs) {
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
        analysis.conclude(
                new Evidence<>(settings(campaign), List.of(), reduced, Map.of(), null, inputs, new Choices()),
                findings);
        return new Trial(analysis.kind().name(), settings(campaign), findings);
    }

    /** As another campaign gets it: through its JSON form. */
    public Result result() {
        return Result.fromJson(new Result(
                        Result.FORMAT,
                        kind,
                        kind,
                        kind,
                        "main",
                        "0",
                        new Algorithm(kind, 1),
                        Json.object(),
                        campaign.node(),
                        List.of(),
                        findings.values(),
                        findings.tables(),
                        List.of(),
                        findings.warnings(),
                        null)
                .toJson());
    }

    /** The messages with a code, joined. */
    public String said(String code) {
        return findings.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .collect(Collectors.joining(" "));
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

    private Result.Value found(String name) {
        return Objects.requireNonNull(findings.values().get(name), () -> name + " is missing: " + findings.warnings());
    }

    private static Settings settings(String json) {
        return Settings.of(Json.parse(json.replace('\'', '"')));
    }
}
