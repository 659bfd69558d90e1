package org.towtank.calibration.sensor;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.FreeUnits;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/**
 * The names of one load and its reading.
 *
 * @param name empty for a single sensor; for a balance, what stands before {@code .load} and {@code .reading}
 */
record Component(String name) {

    /** Those that have a reading among these columns. */
    static List<Component> among(Collection<String> columns) {
        return columns.stream()
                .filter(column -> column.equals("reading") || column.endsWith(".reading"))
                .map(column -> column.substring(0, Math.max(0, column.lastIndexOf('.'))))
                .distinct()
                .sorted()
                .map(Component::new)
                .toList();
    }

    String load() {
        return qualified("load");
    }

    String reading() {
        return qualified("reading");
    }

    String qualified(String word) {
        return name.isEmpty() ? word : name + "." + word;
    }

    /** The unit that a column's numbers have by now; empty if none was written anywhere. */
    static Optional<Unit> unitOf(String column, Evidence<?> evidence) {
        return Optional.ofNullable(evidence.dimensions().get(column))
                .or(() -> FreeUnits.stated(evidence.campaign(), column).map(Unit::dimension))
                .filter(dimension -> dimension != Dimension.NUMBER)
                .map(FreeUnits::workingUnit);
    }
}
