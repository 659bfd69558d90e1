package org.towtank.files.table.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.arrays.Variable.Numbers;

/**
 * A series of numbers in a MAT or HDF5 file, not yet read.
 *
 * @param settings its own, without its group's
 * @param ownTimes the time vector that is stored with it alone
 */
record Channel(
        Heading heading,
        int length,
        Variable.Loader loader,
        Settings settings,
        @Nullable Channel ownTimes) {
    private static final List<String> NO_VALUE = List.of("fillvalue", "missingvalue");
    private static final List<String> FACTORS =
            List.of("scale", "gain", "slope", "factor", "scaling", "sensitivity", "calibration");
    private static final List<String> TERMS = List.of("offset", "intercept");

    static Channel of(String name, Numbers numbers, Settings beside) {
        Settings settings = new Settings(numbers.attributes()).or(beside);
        return new Channel(
                heading(name, Heading.bare(settings.text(Settings.UNIT))),
                (int) numbers.size(),
                numbers.loader(),
                settings,
                null);
    }

    /** A unit in the name and another in the settings make one that is not known, which the "units" key can settle. */
    static Heading heading(String name, String unit) {
        String tidy = Cells.tidy(name.substring(0, Math.min(name.length(), Limits.NAME_LENGTH)));
        Heading split = Heading.of(tidy);
        boolean isContradicted = !unit.isEmpty()
                && tidy.endsWith("]")
                && !split.unit().equals(unit)
                && split.hasSameUnitAs(split.unit())
                && !split.hasSameUnitAs(unit);
        return isContradicted ? new Heading(split.name(), split.unit() + " or " + unit) : new Heading(tidy, unit);
    }

    Channel headed(Heading newHeading) {
        return new Channel(newHeading, length, loader, settings, ownTimes);
    }

    boolean isTime() {
        return TimeColumns.isTime(heading);
    }

    /** Unpacks by the CF conventions. Other attributes that look like a scale have no agreed meaning, and are only noted. */
    Column read(String group, Set<String> notes) throws IOException {
        double[] values = loader.load();
        double noValue = settings.value(NO_VALUE, Double.NaN);
        double factor = settings.value(List.of("scalefactor"), 1);
        double term = settings.value(List.of("addoffset"), 0);
        for (int i = 0; i < values.length; i++) {
            double value = values[i] * factor + term;
            values[i] = values[i] == noValue || !Double.isFinite(value) ? Double.NaN : value;
        }
        if (settings.value(FACTORS, 1) != 1 || settings.value(TERMS, 0) != 0) {
            notes.add(
                    Cells.quoted(heading.name())
                            + " states a scale or an offset, which is taken to be applied already. If it is not, save the scaled values.");
        }
        if (isTime()
                && heading.unit().isEmpty()
                && values.length > 1
                && StatedClocks.isMatlabDate(values[0])
                && values[1] - values[0] < 2e-5) {
            notes.add(Cells.quoted(heading.name()) + " is taken for MATLAB's dates, which count days.");
            double first = values[0];
            Arrays.setAll(values, i -> Math.rint((values[i] - first) * 86_400 * 1e4) / 1e4);
            return new Column(group, heading.name(), "s", values, List.of(), null).countingFrom(first % 1 * 86_400);
        }
        return new Column(group, heading.name(), heading.unit(), values, List.of(), null);
    }
}
