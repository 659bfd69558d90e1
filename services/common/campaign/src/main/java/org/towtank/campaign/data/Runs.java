package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/** Makes a {@link Run} of a recording's measurements, and warns of what is wrong with the record itself. */
public final class Runs {
    static final int FEWEST_SAMPLES = 3;

    private Runs() {}

    /**
     * @param corrections quantities that an edit has set, which take the place of their columns
     * @param recordedRateHz the recording's own rate; the entry's {@code rate} goes before it and before a time column
     */
    public static Run of(
            Measurements data,
            Point constants,
            Point corrections,
            @Nullable Double recordedRateHz,
            Settings entry,
            Settings campaign,
            Consumer<Warning> warnings) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, Integer> emptyCells = new LinkedHashMap<>();
        Set<String> holed = new HashSet<>();
        data.binding().columns().forEach((name, column) -> {
            double[] numbers = data.column(name);
            boolean isMeasured = column.quantity().role() != Quantity.Role.LABEL
                    && !corrections.has(name)
                    && !name.equals(Quantity.TIME.name());
            if (isMeasured && isWhole(numbers)) {
                columns.put(name, numbers);
            } else if (isMeasured) {
                holed.add(name);
                int[] filled = finiteRows(numbers);
                if (SlowColumn.isSlow(filled, numbers.length, column.quantity())) {
                    columns.put(name, SlowColumn.interpolated(numbers, filled));
                } else {
                    emptyCells.put(
                            name, where(numbers.length, row -> data.impossible().isEmptyCell(column, row)).length);
                    if (filled.length > 0) {
                        columns.put(name, numbers);
                    }
                }
            }
        });
        double[] stamps = data.stamps(recordedRateHz, entry);
        int[] timed = finiteRows(stamps);
        double[] clock = timed.length < FEWEST_SAMPLES ? new double[0] : TimeBase.of(pick(stamps, timed));
        double[] window = entry.has("window")
                ? entry.numbers("window")
                : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[][] needed =
                holed.stream().filter(columns::containsKey).map(columns::get).toArray(double[][]::new);
        int[] kept = where(
                clock.length, i -> clock[i] >= window[0] && clock[i] <= window[1] && isComplete(needed, timed[i]));
        if (kept.length < FEWEST_SAMPLES) {
            throw Refusal.of(
                    "it has only %d whole samples%s. Check the file and the run's \"window\".",
                    kept.length, entry.has("window") ? " within " + Arrays.toString(window) + " s" : "");
        }
        int[] rows = timed.length == stamps.length
                ? kept
                : Arrays.stream(kept).map(i -> timed[i]).toArray();
        columns.replaceAll((name, numbers) -> pick(numbers, rows));
        double[] times = pick(clock, kept);
        double step = TimeBase.usualStep(times);
        Point stated = constants
                .overlaid(new Point("", Map.of(), data.outline("").labels()))
                .overlaid(corrections);
        List<String> loads = data.binding().columns().values().stream()
                .map(Binding.Column::quantity)
                .filter(quantity -> quantity.showsLoad() && columns.containsKey(quantity.name()))
                .map(Quantity::name)
                .toList();
        var run = new Run(
                constants.id(),
                times,
                step,
                TimeBase.gaps(times, step),
                columns,
                stated,
                entry,
                campaign,
                warnings,
                loads,
                new Choices());
        boolean hasOtherCause = data.impossible().rows().isEmpty()
                || emptyCells.values().stream().anyMatch(count -> count > 0)
                || !TimeBase.gaps(clock, step).isEmpty();
        // The holes that impossible samples leave are counted by their own warning.
        warnOfFaults(run, data, rows, emptyCells, hasOtherCause ? run.gaps() : List.of());
        return run;
    }

    private static void warnOfFaults(
            Run run, Measurements data, int[] rows, Map<String, Integer> emptyCells, List<Window> gaps) {
        emptyCells.forEach((name, count) -> {
            if (count == data.samples().rows()) {
                run.warn(RecordWarnings.EMPTY_CELLS, "%s is empty in every row, and is not used.", name);
            } else if (count > 0) {
                run.warn(
                        RecordWarnings.EMPTY_CELLS,
                        "%s is empty in %d of %d rows, which are left out.",
                        name,
                        count,
                        data.samples().rows());
            }
        });
        if (!gaps.isEmpty()) {
            run.warn(
                    RecordWarnings.GAP,
                    "samples are missing for %.3g s in all, first at %.3f s.",
                    gaps.stream()
                            .mapToDouble(gap -> gap.duration() - run.step())
                            .sum(),
                    gaps.get(0).from());
        }
        for (Binding.Column column : data.binding().columns().values()) {
            if (run.isRecorded(column.quantity().name())) {
                Clipping.firstClipped(column, pick(data.samples().columns()[column.index()], rows))
                        .ifPresent(at -> run.warn(
                                RecordWarnings.CLIPPED,
                                "%s stays at the end of its range, first at %.3f s. Its values there are too small.",
                                column.quantity().name(),
                                run.times()[at]));
            }
        }
    }

    private static boolean isWhole(double[] numbers) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                return false;
            }
        }
        return numbers.length > 0;
    }

    private static int[] finiteRows(double[] numbers) {
        return where(numbers.length, row -> Double.isFinite(numbers[row]));
    }

    /** A loop, since a filtered stream takes several times as long over a record's samples. */
    private static int[] where(int count, IntPredicate wanted) {
        int[] found = new int[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (wanted.test(i)) {
                found[size++] = i;
            }
        }
        return size == count ? found : Arrays.copyOf(found, size);
    }

    private static boolean isComplete(double[][] columns, int row) {
        for (double[] column : columns) {
            if (!Double.isFinite(column[row])) {
                return false;
            }
        }
        return true;
    }

    private static double[] pick(double[] values, int[] rows) {
        return rows.length == values.length
                ? values
                : Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
