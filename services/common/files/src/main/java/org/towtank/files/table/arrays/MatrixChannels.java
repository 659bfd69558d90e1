package org.towtank.files.table.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.arrays.Variable.Numbers;

/** Parts a matrix into channels: along the side that its names or its time vector fit, and else by its shape. */
final class MatrixChannels {
    private static final int TIMES_AS_WIDE = 10;

    private final Numbers matrix;
    private final boolean hasChannelsInRows;
    private final int count;
    private final int length;
    private double @Nullable [] loaded;

    private MatrixChannels(Numbers matrix, boolean hasChannelsInRows) {
        this.matrix = matrix;
        this.hasChannelsInRows = hasChannelsInRows;
        count = hasChannelsInRows ? matrix.rows() : matrix.columns();
        length = hasChannelsInRows ? matrix.columns() : matrix.rows();
    }

    /**
     * @param own the matrix's settings
     * @param group those of its group, which may hold its names and units
     * @param timeLengths those of the time vectors beside it
     */
    static List<Channel> channels(
            Numbers matrix, Settings own, Settings group, List<Integer> timeLengths, Set<String> notes) {
        Settings all = own.or(group);
        boolean namesColumns =
                !all.texts(Settings.NAMES, matrix.columns()).isEmpty() || timeLengths.contains(matrix.rows());
        boolean namesRows =
                !all.texts(Settings.NAMES, matrix.rows()).isEmpty() || timeLengths.contains(matrix.columns());
        boolean isWide = matrix.columns() > Limits.COLUMNS || matrix.columns() >= (long) TIMES_AS_WIDE * matrix.rows();
        var split = new MatrixChannels(matrix, namesColumns == namesRows ? isWide : namesRows);
        String name = Cells.quoted(matrix.name());
        if (namesColumns == namesRows && (isWide || matrix.columns() >= matrix.rows())) {
            notes.add(name + " has " + matrix.rows() + " rows and " + matrix.columns() + " columns, and each "
                    + (isWide ? "row" : "column") + " is taken for a channel. If that is wrong, transpose it.");
        }
        List<String> names = all.texts(Settings.NAMES, split.count);
        List<String> units = all.texts(Settings.UNIT, split.count);
        String common = own.text(Settings.UNIT).matches(".*[,;].*") ? "" : own.text(Settings.UNIT);
        if (units.isEmpty()
                && common.isEmpty()
                && all.all(Settings.UNIT).findAny().isPresent()) {
            notes.add("the units beside " + name + " are left out, since they are not one for each of its "
                    + split.count + " channels. State them under \"units\".");
        }
        if (names.isEmpty() || (units.isEmpty() && common.isEmpty())) {
            all.unknownList(split.count)
                    .ifPresent(list -> notes.add(Cells.quoted(list) + " is left out. If it describes the channels of "
                            + name + ", call it \"names\" or \"units\"."));
        }
        List<Channel> channels = new ArrayList<>();
        // One past the limit is enough to have it refused.
        for (int i = 0; i < Math.min(split.count, Limits.COLUMNS + 1); i++) {
            int index = i;
            String heading = names.isEmpty() || names.get(i).isEmpty()
                    ? Heading.numbered(i).name()
                    : names.get(i);
            String unit = units.isEmpty() ? (TimeColumns.isTime(Heading.of(heading)) ? "" : common) : units.get(i);
            channels.add(new Channel(
                    Channel.heading(heading, Heading.bare(unit)), split.length, () -> split.channel(index), own, null));
        }
        return channels;
    }

    /** The whole matrix is held from its first channel to its last. */
    private double[] channel(int index) throws IOException {
        double[] all = loaded == null ? matrix.loader().load() : loaded;
        loaded = index == count - 1 ? null : all;
        boolean isContiguous = matrix.isByColumn() != hasChannelsInRows;
        double[] values = new double[length];
        Arrays.setAll(values, i -> all[isContiguous ? index * length + i : i * count + index]);
        return values;
    }
}
