package org.towtank.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.towtank.files.Tables;

/** Writes samples into a folder, and reads them back. */
record Samples(Path folder) {
    static final ReadOptions KNOWING = new ReadOptions(
            null,
            null,
            null,
            null,
            (name, unit) -> Set.of("t", "Y", "speed", "probe").contains(name),
            (name, unit) -> name.equals("probe"));

    static ReadOptions stating(String encoding, String separator, String decimal, String sheet) {
        return new ReadOptions(encoding, separator, decimal, sheet, KNOWING.isKnown(), KNOWING.isLabel());
    }

    Path write(byte[] content) {
        try {
            return Files.write(folder.resolve("sample"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Table read(byte[] content, ReadOptions options) {
        return Tables.read(write(content), options);
    }

    Table read(String text, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    Table read(String text) {
        return read(text, KNOWING);
    }

    /** The sound columns, as {@code name[unit]=[values]}. */
    static String shown(Table table) {
        return table.columns().stream()
                .filter(column -> column.fault() == null)
                .map(column -> column.name() + "[" + column.unit() + "]=" + Arrays.toString(column.values()))
                .collect(Collectors.joining(" "));
    }
}
