package org.towtank.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.Quantity;
import org.towtank.files.table.Column;
import org.towtank.files.table.Limits;
import org.towtank.files.table.PartChoice;
import org.towtank.files.table.Table;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.Timing;
import org.towtank.numerics.Refusal;

/** Packs a table that has been read, with its samples as measured: whole if the used columns share a clock, else by clock. */
final class FilePacker {
    private final Table table;
    private final ColumnNames names;
    private final String fileName;
    private final Map<Quantity, Column> matched = new LinkedHashMap<>();
    private final List<SharedClock> clocks;
    private final List<SharedClock> used;

    FilePacker(Table table, ColumnNames names, String fileName) {
        this.table = table;
        this.names = names;
        this.fileName = fileName;
        List<Column> channels =
                table.columns().stream().filter(column -> !column.isTime()).toList();
        match(channels).forEach((quantity, index) -> matched.put(quantity, channels.get(index)));
        clocks = SharedClock.allOf(table, measured());
        if (clocks.isEmpty()) {
            throw PartChoice.noNumbers(fileName);
        }
        used = measured().isEmpty()
                ? clocks.subList(0, 1)
                : clocks.stream().filter(clock -> !clock.used().isEmpty()).toList();
        matched.values().forEach(column -> {
            if (column.fault() != null) {
                throw new Refusal(column.fault());
            }
        });
    }

    boolean statesClocks() {
        return clocks.stream().anyMatch(clock -> !clock.timing().equals(Timing.BY_ROW));
    }

    PackedFile asPoints() {
        if (used.size() > 1) {
            throw Refusal.of(
                    "%s: %s and %s were not sampled together, so their rows make no points. List a time series under \"runs\".",
                    fileName, used.get(0).describe(), used.get(1).describe());
        }
        return plain();
    }

    PackedFile asSeries() {
        return hasOneClock() ? plain() : byClock();
    }

    /** @param rateHz what the campaign states for this file */
    PackedFile asOneOfSeveral(@Nullable Double rateHz) {
        if (measured().isEmpty()) {
            throw Refusal.of(
                    "%s has no known channel among %s. Name its headers under \"columns\", or take it off the run's list of files.",
                    fileName, headers(table.columns()));
        }
        if (!hasOneClock() && rateHz != null) {
            throw Refusal.of(
                    "%s: its channels have their own start times and rates, so one \"rate\" cannot hold for them. Remove it.",
                    fileName);
        }
        if (!hasOneClock()) {
            return byClock();
        }
        SharedClock clock = used.get(0);
        Column time = rateHz == null ? timeOfAll().orElse(null) : null;
        return file(List.of(part(clock, time, rateHz == null ? rateOfAll() : rateHz, 0)), false, startOf(clock, time));
    }

    /** A time column of the file's own need not begin at 0, nor where its channels' clock does. */
    private PackedFile.Start startOf(SharedClock clock, @Nullable Column time) {
        if (time == null || !table.columns().contains(time)) {
            return startAt(clock.start());
        }
        double first = time.values()[0] * TimeColumns.secondsPer(time.unit());
        double timeOfDay = Double.isFinite(time.timeOfDay()) ? time.timeOfDay() : timeOfDay();
        return new PackedFile.Start(
                0, timeOfDay + (clock.timing() instanceof Timing.Steady ? clock.start() - first : 0));
    }

    private PackedFile.Start startAt(double seconds) {
        return new PackedFile.Start(seconds, timeOfDay() + seconds);
    }

    private boolean hasOneClock() {
        return used.size() == 1 && !used.get(0).isPaused();
    }

    /** The columns of other clocks are not stored, since they would be taken for samples of this one. */
    private PackedFile plain() {
        Column time = timeOfAll().orElse(null);
        List<Column> columns = new ArrayList<>(used.get(0).inOrderOf(table, time));
        if (time != null && !columns.contains(time)) {
            columns.add(0, time);
        }
        List<Column> needed = Stream.concat(
                        matched.values().stream().filter(columns::contains), Stream.ofNullable(time))
                .toList();
        PackedTable packed = PackedTable.of(columns, needed, rateOfAll(), table.isCutOff(), fileName);
        return file(List.of(new PackedFile.Part(packed, 0, false)), true, startAt(0));
    }

    /** Time counts from the first sample of the used channels. */
    private PackedFile byClock() {
        long longest = measured().stream()
                .mapToLong(column -> column.values().length)
                .max()
                .orElse(0);
        if (longest * measured().size() > Limits.tableValues()) {
            throw Limits.tooMany("values on its fastest clock", fileName, Limits.tableValues());
        }
        double zero = used.stream().mapToDouble(SharedClock::start).min().orElse(0);
        List<PackedFile.Part> parts = new ArrayList<>();
        for (SharedClock clock : clocks) {
            boolean byRow = clock.timing().equals(Timing.BY_ROW);
            Column time = byRow
                    ? Optional.ofNullable(matched.get(Quantity.TIME))
                            .filter(clock.columns()::contains)
                            .orElse(null)
                    : clock.writtenTimes(table, this::isTime).orElse(null);
            boolean isWorthKeeping = !byRow
                    && clock.columns().stream().allMatch(column -> column.values().length > 0)
                    && clock.columns().stream().anyMatch(column -> column.fault() == null && !isTime(column));
            if (!clock.used().isEmpty() || isWorthKeeping) {
                parts.add(part(clock, time, clock.rateHz(), byRow ? 0 : clock.start() - zero));
            }
        }
        return file(parts, false, startAt(zero));
    }

    /** Other time columns are left out, since they could be taken for the run's common time. */
    private PackedFile.Part part(SharedClock clock, @Nullable Column time, @Nullable Double rateHz, double offset) {
        List<Column> columns = Stream.concat(
                        Stream.ofNullable(time),
                        clock.inOrderOf(table, null).stream()
                                .filter(column -> clock.used().contains(column) || !isTime(column)))
                .toList();
        List<Column> needed = Stream.concat(
                        clock.used().stream(),
                        Stream.ofNullable(time).filter(column -> !clock.used().isEmpty()))
                .toList();
        PackedTable packed = PackedTable.of(columns, needed, time == null ? rateHz : null, table.isCutOff(), fileName);
        return new PackedFile.Part(packed, offset, time != null);
    }

    /** The time column of a table whose used columns share a clock. */
    private Optional<Column> timeOfAll() {
        SharedClock clock = used.get(0);
        return Optional.ofNullable(matched.get(Quantity.TIME))
                .filter(time -> clock.columns().contains(time) || time.timing().equals(Timing.BY_ROW))
                .or(() -> clock.ownTimeColumn(table, this::isTime))
                .or(() -> clock.writtenTimes(table, this::isTime));
    }

    private @Nullable Double rateOfAll() {
        if (used.get(0).timing() instanceof Timing.Steady steady) {
            return steady.rateHz();
        }
        return table.columns().stream().anyMatch(Column::isTime) ? null : table.sampleRateHz();
    }

    private double timeOfDay() {
        return table.columns().stream()
                .mapToDouble(Column::timeOfDay)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private PackedFile file(List<PackedFile.Part> parts, boolean isPlain, PackedFile.Start start) {
        return new PackedFile(parts, isPlain, start, headers(table.columns()), table.notes());
    }

    private List<Column> measured() {
        return matched.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(Quantity.TIME))
                .map(Map.Entry::getValue)
                .toList();
    }

    private boolean isTime(Column column) {
        return match(List.of(column)).containsKey(Quantity.TIME);
    }

    private Map<Quantity, Integer> match(List<Column> columns) {
        try {
            return names.match(headers(columns));
        } catch (Refusal refusal) {
            throw refusal.at(fileName);
        }
    }

    static List<Header> headers(List<Column> columns) {
        return columns.stream()
                .map(column -> new Header(column.name(), column.unit()))
                .toList();
    }
}
