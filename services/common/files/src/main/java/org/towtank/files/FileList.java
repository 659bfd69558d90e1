package org.towtank.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.journal.StoredFile;

/** Puts the files of one run on one time axis: each by its offset or, without one, by the start that it states. */
final class FileList {
    private static final double DAY = 86_400;

    private final List<Listed> files = new ArrayList<>();

    private record Listed(@Nullable Double offset, PackedFile.Start start, List<StoredFile.Part> parts) {
        boolean goesByTimeOfDay() {
            return offset == null && Double.isFinite(start.timeOfDay());
        }
    }

    /** @param parts with their offsets within the file */
    void add(@Nullable Double offset, PackedFile.Start start, List<StoredFile.Part> parts) {
        files.add(new Listed(offset, start, parts));
    }

    /** @param notes is told of each file that is moved by its own start */
    ArrayNode reference(BiConsumer<StoredFile, String> notes) {
        ArrayNode reference = Json.MAPPER.createArrayNode();
        for (Listed file : files) {
            double offset = file.offset != null ? file.offset : statedOffset(file);
            if (file.offset == null && offset != 0) {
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

    private double statedOffset(Listed file) {
        if (files.size() == 1) {
            return 0;
        }
        List<Listed> dated = files.stream().filter(Listed::goesByTimeOfDay).toList();
        if (!file.goesByTimeOfDay() || dated.size() == 1) {
            return file.start.seconds();
        }
        double afterEarliest = dated.stream()
                .mapToDouble(other -> Math.IEEEremainder(file.start.timeOfDay() - other.start.timeOfDay(), DAY))
                .max()
                .orElseThrow();
        return Math.rint(1e6 * afterEarliest) / 1e6;
    }
}
