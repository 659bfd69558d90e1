package org.towtank.engine.budget;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.keys.Settings;

/**
 * An error common to all values of a column, or of the entries' key of that name. It is added after zeros are taken off.
 *
 * @param entry the one that it applies to; empty for all
 * @param offset in SI
 * @param keyUnit what 1 in an entry's key is in SI
 */
public record ColumnShift(String name, String entry, double gain, double offset, double keyUnit) {

    ColumnShift times(double factor) {
        return new ColumnShift(name, entry, gain * factor, offset * factor, keyUnit);
    }

    /** {@code p1} covers every probe's, and {@code A.p1} also the rows whose probe is A. */
    public boolean covers(String quantity, Point labelled) {
        return (entry.isEmpty() || entry.equals(labelled.id()))
                && (quantity.equals(name)
                        || quantity.endsWith("." + name)
                        || labelled.label(Quantity.PROBE)
                                .filter(probe -> name.equals(probe + "." + quantity))
                                .isPresent());
    }

    Point point(Point point) {
        Map<String, Double> values = new HashMap<>(point.values());
        values.replaceAll((quantity, value) -> covers(quantity, point) ? shifted(value) : value);
        return values.equals(point.values()) ? point : new Point(point.id(), values, point.labels());
    }

    Settings entry(String entryName, Settings keys) {
        Map<String, Double> shifts = new TreeMap<>();
        if (entry.isEmpty() || entry.equals(entryName)) {
            NumericKeys.named(name, keys)
                    .forEach((pointer, value) -> shifts.put(pointer, gain * value + offset / keyUnit));
        }
        return shifts.isEmpty() ? keys : NumericKeys.shifted(keys, shifts);
    }

    /** Gives the same object if the run has nothing of this name. */
    @SuppressWarnings("ReferenceEquality")
    Run run(Run run) {
        Map<String, double[]> recorded = new LinkedHashMap<>(run.recorded());
        recorded.replaceAll((quantity, series) -> covers(quantity, run.constants()) ? shifted(series) : series);
        Point constants = point(run.constants());
        Settings keys = entry(run.name(), run.entry());
        boolean isTime = name.equals(Quantity.TIME.name());
        if (!isTime && recorded.equals(run.recorded()) && constants == run.constants() && keys == run.entry()) {
            return run;
        }
        return new Run(
                run.name(),
                isTime ? shifted(run.times()) : run.times(),
                isTime ? run.step() * (1 + gain) : run.step(),
                isTime
                        ? run.gaps().stream()
                                .map(gap -> new Window(shifted(gap.from()), shifted(gap.to())))
                                .toList()
                        : run.gaps(),
                recorded,
                constants,
                keys,
                run.campaign(),
                run.warnings(),
                run.loads(),
                run.choices());
    }

    private double shifted(double value) {
        return value + (gain * value + offset);
    }

    private double[] shifted(double[] series) {
        double[] moved = new double[series.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = shifted(series[i]);
        }
        return moved;
    }
}
