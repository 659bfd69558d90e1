package org.towtank.campaign.data;

import java.util.Optional;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.units.Unit;

/**
 * The values, in SI, between which a sensor is trusted.
 *
 * @param includesTare whether the sensor's own zero is known, so that the load at rest counts towards the range
 */
record MeasuringRange(double lowest, double highest, boolean includesTare) {
    /** Of the span. Noise about either end is not worth a warning. */
    private static final double MARGIN = 0.01;

    Optional<Warning> check(String entry, Quantity quantity, double[] values) {
        double margin = MARGIN * (highest - lowest);
        int[] outside = IntStream.range(0, values.length)
                .filter(row -> excess(values[row]) > margin)
                .toArray();
        if (outside.length == 0) {
            return Optional.empty();
        }
        int worst = IntStream.of(outside)
                .reduce((a, b) -> excess(values[b]) > excess(values[a]) ? b : a)
                .orElseThrow();
        Unit unit = quantity.unit();
        return Optional.of(RecordWarnings.OUT_OF_RANGE.saying(
                "%s: %s leaves its sensor's range of %.4g to %.4g %s in %d of %d rows, and reaches %.4g in row %d. Use a larger sensor, or calibrate over a wider range.",
                entry,
                quantity.name(),
                unit.fromSi(lowest),
                unit.fromSi(highest),
                unit.symbol(),
                outside.length,
                values.length,
                unit.fromSi(values[worst]),
                worst + 1));
    }

    private double excess(double value) {
        return Math.max(lowest - value, value - highest);
    }
}
