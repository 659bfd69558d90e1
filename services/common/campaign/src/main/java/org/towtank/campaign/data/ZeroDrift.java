package org.towtank.campaign.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towtank.campaign.result.Figures;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Estimate;

/**
 * How far one load's zero moved between an entry's opening and closing zeros, in SI.
 *
 * @param load the usual size of that load in the entry
 */
public record ZeroDrift(String entry, String quantity, String unit, double before, Estimate drift, double load) {
    /** Of the load. If the zero jumped and did not creep, about half of the drift stays in the values. */
    private static final double MATTERS = 0.02;
    /** Of a quantity's largest load in the campaign. One that is meant to be nil is not judged against itself. */
    private static final double LEAST_LOAD = 0.1;

    private static final double BEYOND_NOISE = 5;

    /** Adds the table {@code zeroDrift}, and warns of each entry's worst drift if it matters. */
    public static void report(List<ZeroDrift> drifts, Findings findings) {
        Map<String, Double> largest = new HashMap<>();
        for (ZeroDrift each : drifts) {
            largest.merge(each.quantity, each.load, Math::max);
            findings.table("zeroDrift")
                    .addRow()
                    .with("entry", each.entry)
                    .with("quantity", each.quantity)
                    .with("unit", each.unit)
                    .with("before", each.before)
                    .with("after", each.before + each.drift.value())
                    .with("drift", each.drift)
                    .with("load", each.load);
        }
        drifts.stream()
                .collect(Collectors.groupingBy(ZeroDrift::entry, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ofEntry -> warnOfWorst(ofEntry, largest, findings));
    }

    /** A side force that is nil is judged against the drag, and a pressure against the probe's largest. */
    private static void warnOfWorst(List<ZeroDrift> drifts, Map<String, Double> largest, Findings findings) {
        Map<String, Double> byUnit = new HashMap<>();
        drifts.forEach(each -> byUnit.merge(
                each.unit, Math.max(each.load, LEAST_LOAD * largest.getOrDefault(each.quantity, 0.0)), Math::max));
        drifts.stream()
                .filter(each -> Math.abs(each.drift.value())
                        > BEYOND_NOISE * Objects.requireNonNullElse(each.drift.uncertainty(), 0.0))
                .filter(each -> each.shareOf(byUnit) > MATTERS)
                .max(Comparator.comparingDouble(each -> each.shareOf(byUnit)))
                .ifPresent(worst -> findings.warn(
                        RecordWarnings.ZERO_DRIFT,
                        "%s: the zero of %s moved by %s %s between its two zeros, %.1f %% of the load; under 2 %% is usual. It is taken to have moved evenly. Let the amplifier warm up, or take zeros more often.",
                        worst.entry,
                        worst.quantity,
                        Figures.significant(worst.drift.value(), 3),
                        worst.unit,
                        100 * worst.shareOf(byUnit)));
    }

    private double shareOf(Map<String, Double> loadsByUnit) {
        double against = loadsByUnit.getOrDefault(unit, 0.0);
        return against == 0 ? 0 : Math.abs(drift.value()) / against;
    }
}
