package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Recording;
import org.towtank.engine.journal.StoredFile;

/** What the readers left out or guessed when a campaign's files were stored. */
public final class ReaderNotes {
    private static final WarningCode FILE_NOTE = WarningCode.caution("file-note");

    private ReaderNotes() {}

    /** Those on the files of these entries, and those on a file that is no recording, such as a run log. */
    public static List<Warning> of(Campaign campaign, List<Entry> entries) {
        JsonNode notes = campaign.definition().path(Campaign.FILE_NOTES);
        if (notes.isEmpty()) {
            return List.of();
        }
        Set<String> used = entries.stream()
                .flatMap(Entry::recordings)
                .flatMap(recording -> recording.stored().stream())
                .map(Recording::id)
                .collect(Collectors.toSet());
        List<Warning> warnings = new ArrayList<>();
        notes.properties().forEach(ofFile -> {
            StoredFile file = StoredFile.parse(ofFile.getKey());
            if (file.recording().isEmpty() || used.contains(file.recording())) {
                ofFile.getValue().forEach(note -> warnings.add(FILE_NOTE.saying("%s: %s", file.name(), note.asText())));
            }
        });
        warnings.sort(Comparator.comparing(Warning::message));
        return warnings;
    }
}
