package org.towtank.engine.journal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.keys.Json;
import org.towtank.events.CampaignDefined;
import org.towtank.events.EditMade;
import org.towtank.events.EditUndone;
import org.towtank.events.ReplayRequested;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.numerics.Refusal;

/**
 * A campaign as it stands after some of its journal events. Immutable; its JSON nodes are never to be changed.
 *
 * @param kind empty until it is defined
 * @param replayOptions options that replays have laid over the definition's
 * @param open runs that have begun, by id
 * @param recordings closed runs and stored files by id, in order of closing
 * @param edits in the order made, with those since undone
 */
public record Campaign(
        String id,
        String kind,
        String name,
        ObjectNode definition,
        ObjectNode replayOptions,
        Map<String, RunOpened> open,
        Map<String, Recording> recordings,
        List<EditMade> edits,
        Set<String> undone) {

    /** The keys of a definition that list data. */
    public static final List<String> DATA_KEYS = List.of("points", "runs", "zero");

    public static Campaign unknown(String id) {
        return new Campaign(id, "", "", Json.object(), Json.object(), Map.of(), Map.of(), List.of(), Set.of());
    }

    public boolean isDefined() {
        return !kind.isEmpty();
    }

    /**
     * Returns this same object if the event repeats an earlier one or says nothing of the campaign's content.
     *
     * @throws Refusal if the event holds malformed JSON
     */
    public Campaign after(SpecificRecord event) {
        if (event instanceof CampaignDefined defined) {
            return definedAs(defined);
        }
        if (event instanceof RunOpened opened
                && !open.containsKey(opened.getRun())
                && !recordings.containsKey(opened.getRun())) {
            return withRuns(plus(open, opened.getRun(), opened), recordings);
        }
        if (event instanceof RunClosed closed) {
            return closing(closed);
        }
        if (event instanceof ReplayRequested replay) {
            ObjectNode options = replayOptions.deepCopy().setAll(Json.parseObject(replay.getOptions()));
            return new Campaign(id, kind, name, definition, options, open, recordings, edits, undone);
        }
        if (event instanceof EditMade edit
                && edits.stream().noneMatch(made -> made.getEdit().equals(edit.getEdit()))) {
            var unused = Json.parse(edit.getValue());
            return withEdits(Stream.concat(edits.stream(), Stream.of(edit)).toList(), undone);
        }
        if (event instanceof EditUndone undo && !undone.contains(undo.getEdit())) {
            Set<String> more = new TreeSet<>(undone);
            more.add(undo.getEdit());
            return withEdits(edits, Collections.unmodifiableSet(more));
        }
        return this;
    }

    public List<EditMade> editsInForce() {
        return edits.stream().filter(edit -> !undone.contains(edit.getEdit())).toList();
    }

    /** A fresh copy of the keys other than data, with edits and the replays' options laid over them. */
    public ObjectNode settings() {
        ObjectNode settings = Json.object().setAll(definition);
        settings = settings.remove(DATA_KEYS).deepCopy();
        for (EditMade edit : editsInForce()) {
            if (edit.getTarget().isEmpty()) {
                KeyPaths.set(settings, edit.getKey(), Json.parse(edit.getValue()));
            }
        }
        KeyPaths.objectAt(settings, "options").setAll(replayOptions);
        return settings;
    }

    /** The campaigns whose results this one rests on. */
    public Set<String> calibrations() {
        Set<String> named = new TreeSet<>();
        calibrationHolders(settings())
                .forEach(holder -> named.add(holder.path("calibration").asText()));
        return named;
    }

    /** The blocks of a campaign's keys that have a {@code calibration}: the top one, and sensors. */
    public static List<ObjectNode> calibrationHolders(ObjectNode keys) {
        return Stream.concat(Stream.of(keys), keys.path("sensors").valueStream())
                .filter(block -> block.hasNonNull("calibration"))
                .map(ObjectNode.class::cast)
                .toList();
    }

    /** A definition that lists neither points nor runs revises the other keys and keeps the data. */
    private Campaign definedAs(CampaignDefined defined) {
        ObjectNode revised = Json.parseObject(defined.getDefinition());
        if (!revised.has("points") && !revised.has("runs")) {
            DATA_KEYS.stream().filter(definition::has).forEach(key -> revised.putIfAbsent(key, definition.get(key)));
        }
        if (revised.equals(definition) && name.equals(defined.getName()) && kind.equals(defined.getKind())) {
            return this;
        }
        // A replay's option gives way once the file itself says something new about it.
        ObjectNode options = replayOptions.deepCopy();
        options.properties()
                .removeIf(option -> !revised.path("options")
                        .path(option.getKey())
                        .equals(definition.path("options").path(option.getKey())));
        return new Campaign(
                id, defined.getKind(), defined.getName(), revised, options, open, recordings, edits, undone);
    }

    private Campaign closing(RunClosed closed) {
        Map<String, RunOpened> stillOpen = new LinkedHashMap<>(open);
        RunOpened opened = stillOpen.remove(closed.getRun());
        return opened == null
                ? this
                : withRuns(
                        Collections.unmodifiableMap(stillOpen),
                        plus(recordings, closed.getRun(), new Recording(opened, closed)));
    }

    private Campaign withRuns(Map<String, RunOpened> nowOpen, Map<String, Recording> nowClosed) {
        return new Campaign(id, kind, name, definition, replayOptions, nowOpen, nowClosed, edits, undone);
    }

    private Campaign withEdits(List<EditMade> made, Set<String> takenBack) {
        return new Campaign(id, kind, name, definition, replayOptions, open, recordings, made, takenBack);
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> larger = new LinkedHashMap<>(map);
        larger.put(key, value);
        return Collections.unmodifiableMap(larger);
    }
}
