package org.towtank.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.StoredFile;

/** What the readers left out or guessed. The user is told at once, and it is stored for the results' warnings. */
final class FileNotes {
    private final Consumer<String> user;
    private final Map<StoredFile, Set<String>> byFile = new LinkedHashMap<>();

    FileNotes(Consumer<String> user) {
        this.user = user;
    }

    void add(StoredFile file, String note) {
        if (byFile.computeIfAbsent(file, first -> new LinkedHashSet<>()).add(note)) {
            tell(file.name(), note);
        }
    }

    /** For what has no bearing on a result. */
    void tell(String fileName, String note) {
        user.accept(fileName + ": " + note);
    }

    void storeIn(ObjectNode definition) {
        byFile.forEach((file, notes) -> notes.forEach(
                definition.withObjectProperty(Campaign.FILE_NOTES).withArrayProperty(file.toString())::add));
    }
}
