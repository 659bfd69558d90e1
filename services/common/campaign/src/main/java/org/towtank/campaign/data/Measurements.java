package org.towtank.campaign.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Refusal;

/**
 * A recording's bound columns in SI. An empty cell is NaN.
 *
 * @param numbers by quantity; for a label, indices into its channel's labels
 */
public record Measurements(Binding binding, Samples samples, Map<String, double[]> numbers) {
    private static final String PROBE = "probe";

    public static Measurements of(Binding binding, Samples samples, Sensors sensors) {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        binding.columns()
                .forEach((name, column) -> numbers.put(name, sensors.toSi(column, binding, samples.columns())));
        return new Measurements(binding, samples, numbers);
    }

    /**
     * Takes a record at rest off the loads that it has in the same sort of unit: volts off volts, newtons off newtons.
     * Each probe gets its own zeros, whether the two records tell probes apart by row or by column.
     */
    public Measurements minusZero(Measurements rest, Point constants) {
        Map<String, double[]> zeroed = new LinkedHashMap<>(numbers);
        binding.columns().forEach((name, column) -> {
            if (column.quantity().role() != Quantity.Role.LOAD) {
                return;
            }
            int dot = name.lastIndexOf('.');
            String port = name.substring(dot + 1);
            String common = dot < 0 ? constants.label(PROBE).orElse("") : name.substring(0, dot);
            boolean byRow = dot < 0 && numbers.containsKey(PROBE);
            Map<String, Double> zeros = new HashMap<>();
            double[] values = column(name).clone();
            double zero = byRow ? 0 : rest.zeroOf(column, common, port);
            for (int row = 0; row < values.length; row++) {
                if (byRow && Double.isFinite(values[row])) {
                    zero = zeros.computeIfAbsent(probeAt(row), probe -> rest.zeroOf(column, probe, port));
                }
                values[row] -= zero;
            }
            zeroed.put(name, values);
        });
        return new Measurements(binding, samples, zeroed);
    }

    /**
     * Warns of values beyond their sensors' ranges, and of units that had to be assumed.
     *
     * @param zeroed these measurements after {@link #minusZero}
     */
    public List<Warning> sensorWarnings(String entry, Measurements zeroed, Sensors sensors) {
        List<Warning> warnings = new ArrayList<>();
        binding.columns().forEach((name, column) -> {
            sensors.assumedUnit(column).ifPresent(warnings::add);
            sensors.rangeOf(column)
                    .flatMap(range ->
                            range.check(column.quantity(), range.includesTare() ? column(name) : zeroed.column(name)))
                    .ifPresent(warning -> warnings.add(new Warning(warning.code(), entry + ": " + warning.message())));
        });
        return warnings;
    }

    double[] column(String quantity) {
        return numbers.getOrDefault(quantity, new double[0]);
    }

    /** A label's text. A gateway stores labels as plain numbers. */
    static String label(Binding.Column column, double number) {
        List<String> labels = column.channel().getLabels();
        return labels.isEmpty() ? Long.toString(Math.round(number)) : labels.get((int) number);
    }

    /** The mean at rest of what another record has in this column; 0 if this record does not have it. */
    private double zeroOf(Binding.Column measured, String probe, String quantity) {
        String name = numbers.containsKey(probe + "." + quantity) ? probe + "." + quantity : quantity;
        Binding.Column atRest = binding.columns().get(name);
        if (atRest == null || !isSameSort(measured, atRest)) {
            return 0;
        }
        boolean byRow = name.equals(quantity) && !probe.isEmpty() && numbers.containsKey(PROBE);
        double[] values = column(name);
        return IntStream.range(0, values.length)
                .filter(row ->
                        Double.isFinite(values[row]) && (!byRow || probeAt(row).equals(probe)))
                .mapToDouble(row -> values[row])
                .average()
                .orElseThrow(() -> Refusal.of(
                        "the zero record has no value of %s%s. Record it again.",
                        name, byRow ? " for probe " + probe : ""));
    }

    private String probeAt(int row) {
        Binding.Column probes = binding.columns().get(PROBE);
        return probes == null || !Double.isFinite(column(PROBE)[row]) ? "" : label(probes, column(PROBE)[row]);
    }

    private static boolean isSameSort(Binding.Column a, Binding.Column b) {
        return a.isReading()
                ? b.isReading()
                : !b.isReading() && a.unit().dimension() == b.unit().dimension();
    }
}
