package org.towtank.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Samples;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.engine.journal.Recording;
import org.towtank.engine.journal.RecordingPart;

/** Writes one campaign's recordings into a raw export, each once, and says how its campaign file names them. */
final class RawRecordings {
    private final ColumnNames names;
    private final ColumnNames time;
    private final Function<Recording, Samples> samples;
    private final ZipOutputStream zip;
    private final String folder;
    private final UnaryOperator<String> freeFileName;
    private final Map<String, String> written = new HashMap<>();

    RawRecordings(
            Kind kind,
            Settings campaign,
            Function<Recording, Samples> samples,
            ZipOutputStream zip,
            String folder,
            UnaryOperator<String> freeFileName) {
        names = new ColumnNames(kind.quantities(), campaign);
        time = new ColumnNames(List.of(Quantity.TIME), campaign);
        this.samples = samples;
        this.zip = zip;
        this.folder = folder;
        this.freeFileName = freeFileName;
    }

    /** A path from the campaign file or, for a recording of several clocks, a list with a table for each. */
    JsonNode write(Recording recording, String name) throws IOException {
        if (recording.parts().isEmpty()) {
            boolean hasTime = !time.match(Binding.headers(recording.channels())).isEmpty();
            return TextNode.valueOf(table(recording, name, !hasTime));
        }
        ArrayNode list = Json.MAPPER.createArrayNode();
        for (int i = 0; i < recording.parts().size(); i++) {
            RecordingPart part = recording.parts().get(i);
            String stem = name + "-clock" + (i + 1);
            // A list may not name a table that the campaign has no use for.
            if (names.match(Binding.headers(part.measured())).isEmpty()) {
                table(part.recording(), stem + "-unused", true);
                continue;
            }
            ObjectNode listed = list.addObject()
                    .put("file", table(part.recording(), stem, false))
                    .put("offset", part.offsetSeconds());
            Double rateHz = part.recording().opened().getSampleRateHz();
            if (rateHz != null) {
                listed.put("rate", rateHz);
            }
        }
        return list;
    }

    private String table(Recording recording, String name, boolean withTimeFromRate) throws IOException {
        String key = recording.id() + withTimeFromRate;
        String file = written.get(key);
        if (file == null) {
            file = freeFileName.apply(name);
            written.put(key, file);
            zip.putNextEntry(new ZipEntry(folder + file));
            RawTable.write(
                    recording.channels(),
                    samples.apply(recording),
                    withTimeFromRate ? recording.opened().getSampleRateHz() : null,
                    zip);
        }
        return file;
    }
}
