package org.towtank.exports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.Corrections;
import org.towtank.engine.analyser.Entries;
import org.towtank.engine.analyser.Entry;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.NamedInput;
import org.towtank.engine.journal.Recording;
import org.towtank.events.RunOutcome;
import org.towtank.events.SampleBlock;

/**
 * A campaign as it now stands, as a zip of a campaign file and its tables, which give the same numbers anywhere. Edits
 * and replay options become keys of the file, and the campaigns that it rests on come along in folders.
 */
public final class RawExport {
    private final Catalogue catalogue;
    private final Inputs inputs;
    private final Function<Recording, List<SampleBlock>> blocks;
    private final ZipOutputStream zip;
    private final Set<String> takenNames = new HashSet<>();
    private final Map<Campaign, String> campaignFiles = new HashMap<>();

    public interface Inputs {
        /** The campaign that an input names, as it stood when it gave the result that is in use. */
        Campaign of(Campaign naming, NamedInput input);
    }

    private RawExport(
            Catalogue catalogue, Inputs inputs, Function<Recording, List<SampleBlock>> blocks, ZipOutputStream zip) {
        this.catalogue = catalogue;
        this.inputs = inputs;
        this.blocks = blocks;
        this.zip = zip;
    }

    public static void write(
            Campaign campaign,
            Catalogue catalogue,
            Inputs inputs,
            Function<Recording, List<SampleBlock>> blocks,
            OutputStream out)
            throws IOException {
        var zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        zip.setLevel(Deflater.BEST_SPEED);
        new RawExport(catalogue, inputs, blocks, zip).writeCampaign(campaign, "");
        zip.finish();
    }

    /** Returns the campaign file's path in the zip. */
    private String writeCampaign(Campaign campaign, String folder) throws IOException {
        String path = folder + "campaign.yaml";
        campaignFiles.put(campaign, path);
        ObjectNode keys = Json.object().put("name", campaign.name()).put("kind", campaign.kind());
        keys.setAll(catalogue
                .keysOf(campaign.kind())
                .check(campaign.settings().without(Corrections.KEY), "", Shape.Unknown.KEEP));
        for (NamedInput input : NamedInput.in(keys)) {
            input.replace(keys, (folder.isEmpty() ? "" : "../") + inputFile(campaign, input));
        }
        keys.put("encoding", "UTF-8").put("separator", "tab").put("decimal", "point");
        addData(campaign, folder, keys);
        zip.putNextEntry(new ZipEntry(path));
        String yaml = new Dump(DumpSettings.builder().setWidth(200).build())
                .dumpToString(Json.MAPPER.convertValue(keys, Map.class));
        zip.write(("# Towtank raw export, format 1. Take it in with: towtank submit campaign.yaml\n" + yaml)
                .getBytes(StandardCharsets.UTF_8));
        return path;
    }

    private String inputFile(Campaign naming, NamedInput input) throws IOException {
        Campaign named = inputs.of(naming, input);
        String written = campaignFiles.get(named);
        String role = input.role() == NamedInput.Role.INPUT ? "input-" : "calibration-";
        return written != null ? written : writeCampaign(named, freeName("", role + named.id(), "") + "/");
    }

    private void addData(Campaign campaign, String folder, ObjectNode keys) throws IOException {
        List<Entry> entries =
                Entries.of(campaign, catalogue.require(campaign.kind()).kind());
        Map<String, String> tables = new HashMap<>();
        for (Entry entry : entries) {
            Recording recording = entry.recording();
            if (recording != null && recording.closed().getRows() == 0) {
                continue;
            }
            ObjectNode listed = keys.withArrayProperty(entry.isRun() ? "runs" : "points")
                    .addObject()
                    .put("name", entry.name());
            if (recording != null) {
                listed.put("file", table(campaign, recording, folder, entry.name(), tables));
            }
            if (entry.zero() != null) {
                listed.put("zero", table(campaign, entry.zero(), folder, "zero", tables));
            }
            listed.setAll(entry.keys());
            if (recording != null && recording.closed().getOutcome() != RunOutcome.COMPLETE) {
                listed.put(Entry.LEFT_OUT, true);
            }
            if (!entry.corrections().isEmpty()) {
                addCorrection(keys, entry.name(), entry.corrections());
            }
        }
        Corrections.of(campaign).byTarget().forEach((target, changes) -> {
            if (entries.stream().anyMatch(entry -> entry.hasPoint(target))) {
                addCorrection(keys, target, changes);
            }
        });
    }

    private static void addCorrection(ObjectNode keys, String target, ObjectNode changes) {
        keys.withArrayProperty(Corrections.KEY)
                .addObject()
                .put(Corrections.TARGET, target)
                .setAll(changes);
    }

    /** Writes the recording unless it is already there, and returns its path from the campaign file. */
    private String table(
            Campaign campaign, Recording recording, String folder, String name, Map<String, String> written)
            throws IOException {
        String file = written.get(recording.id());
        if (file == null) {
            file = freeName(folder, name, ".txt");
            written.put(recording.id(), file);
            boolean hasTime = !new ColumnNames(List.of(Quantity.TIME), Settings.of(campaign.settings()))
                    .match(Binding.headers(recording.channels()))
                    .isEmpty();
            zip.putNextEntry(new ZipEntry(folder + file));
            RawTable.write(
                    recording.channels(),
                    recording.samples(blocks.apply(recording)),
                    hasTime ? null : recording.opened().getSampleRateHz(),
                    zip);
        }
        return file;
    }

    /** Also on file systems that ignore letter case. */
    private String freeName(String folder, String wanted, String ending) {
        String stem = FileNames.safe(wanted);
        String name = stem + ending;
        for (int n = 2; !takenNames.add((folder + name).toLowerCase(Locale.ROOT)); n++) {
            name = stem + "-" + n + ending;
        }
        return name;
    }
}
