package org.towtank.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.journal.StoredFile;

/** Puts the files of one run on one time axis: by their offsets or, if none has one, by the times of day that all state. */
final class FileList {
    private static final double DAY = 86_400;

    private final List<Listed> files = new ArrayList<>();

    private record Listed(@Nullable Double offset, double timeOfDay, List<StoredFile.Part> parts) {}

    /** @param parts with their offsets within the file */
    void add(@Nullable Double offset, double timeOfDay, List<StoredFile.Part> parts) {
        files.add(new Listed(offset, timeOfDay, parts));
    }

    /** @param notes is told of each file that is moved by its time of day */
    ArrayNode reference(BiConsumer<StoredFile, String> notes) {
        boolean byTimeOfDay = files.stream().allMatch(file -> file.offset == null && Double.isFinite(file.timeOfDay));
        double earliest = files.stream().mapToDouble(this::afterFirst).min().orElse(0);
        ArrayNode reference = Json.MAPPER.createArrayNode();
        for (Listed file : files) {
            double offset = byTimeOfDay
                    ? Math.rint(1e6 * (afterFirst(file) - earliest)) / 1e6
                    : Objects.requireNonNullElse(file.offset, 0.0);
            if (byTimeOfDay && offset != 0) {
                notes.accept(
                        file.parts.get(0).file(),
                        "by its own start time, it begins " + offset
                                + " s into the run. If the recorders' clocks differ, give it an \"offset\".");
            }
            file.parts.forEach(part -> reference.add(
                    new StoredFile.Part(part.file(), offset + part.offsetSeconds(), part.hasTimeColumn()).toJson()));
        }
        return reference;
    }

    private double afterFirst(Listed file) {
        return Math.IEEEremainder(file.timeOfDay - files.get(0).timeOfDay, DAY);
    }
}
