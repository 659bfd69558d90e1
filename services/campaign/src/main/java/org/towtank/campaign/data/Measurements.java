package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.towtank.numerics.Refusal;

/**
 * A recording's bound columns in SI. An empty cell is NaN.
 *
 * @param numbers by quantity; for a label, indices into its channel's labels
 */
public record Measurements(Binding binding, Samples samples, Map<String, double[]> numbers) {

    public static Measurements of(Binding binding, Samples samples, Sensors sensors) {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        binding.columns()
                .forEach((name, column) -> numbers.put(name, sensors.toSi(column, binding, samples.columns())));
        return new Measurements(binding, samples, numbers);
    }

    /** Takes a record at rest off the loads that it has in the same sort of unit: volts off volts, newtons off newtons. */
    public Measurements minusZero(Measurements rest) {
        Map<String, double[]> zeroed = new LinkedHashMap<>(numbers);
        binding.columns().forEach((name, column) -> {
            Binding.Column atRest = rest.binding.columns().get(name);
            if (column.quantity().role() == Quantity.Role.LOAD && atRest != null && isSameSort(column, atRest)) {
                double zero = rest.mean(name)
                        .orElseThrow(() -> Refusal.of("the zero record has no value of %s. Record it again.", name));
                zeroed.put(
                        name,
                        Arrays.stream(column(name)).map(value -> value - zero).toArray());
            }
        });
        return new Measurements(binding, samples, zeroed);
    }

    double[] column(String quantity) {
        return numbers.getOrDefault(quantity, new double[0]);
    }

    /** A label's text. A gateway stores labels as plain numbers. */
    static String label(Binding.Column column, double number) {
        List<String> labels = column.channel().getLabels();
        return labels.isEmpty() ? Long.toString(Math.round(number)) : labels.get((int) number);
    }

    private OptionalDouble mean(String quantity) {
        return Arrays.stream(column(quantity)).filter(Double::isFinite).average();
    }

    private static boolean isSameSort(Binding.Column a, Binding.Column b) {
        return a.isReading()
                ? b.isReading()
                : !b.isReading() && a.unit().dimension() == b.unit().dimension();
    }
}
