package org.towtank.portal.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Shape;
import org.towtank.engine.Catalogue;
import org.towtank.engine.journal.Campaign;
import org.towtank.files.CampaignFileKeys;

/** The form for a new campaign, made from its kind's keys, and the campaign file that a filled one stands for. */
record CampaignForm(String kind, GroupShape fileKeys, List<Key> entryKeys) {

    private static final Set<String> NOT_TYPED = Set.of("kind", "derivedFrom", "file", "leftOut");
    private static final Set<String> OF_FILES = Set.of("columns", "units", "sensors", "corrections");

    /** @param folded whether it is closed until asked for */
    record Section(String name, String description, List<Field> fields, boolean folded) {}

    static CampaignForm of(Catalogue catalogue, String kind) {
        List<Key> entryKeys = typed(CommonKeys.entry(catalogue.require(kind).kind())).stream()
                .filter(key -> !CommonKeys.FILE_FORMAT.contains(key))
                .toList();
        return new CampaignForm(kind, CampaignFileKeys.of(catalogue, kind), entryKeys);
    }

    public List<Section> sections() {
        List<Key> general = new ArrayList<>();
        List<Key> reading = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (Key key : typed(fileKeys)) {
            if (key.shape() instanceof GroupShape) {
                sections.add(new Section(
                        key.name(),
                        key.description(),
                        blank(List.of(key)),
                        key.name().equals("options")));
            } else if (OF_FILES.contains(key.name()) || CommonKeys.FILE_FORMAT.contains(key)) {
                reading.add(key);
            } else {
                general.add(key);
            }
        }
        sections.add(0, new Section("campaign", "", blank(general), false));
        sections.add(new Section("reading the files", "headers, units, sensors and format", blank(reading), true));
        return sections;
    }

    /** The browser repeats these for each file, and puts the entry's path in front of their names. */
    public List<Field> entryFields() {
        return blank(entryKeys);
    }

    /** @param files the names of those chosen as points, runs and zero */
    ObjectNode campaignFile(Function<String, @Nullable String> form, Map<String, List<String>> files) {
        ObjectNode file = Field.read(typed(fileKeys), "", form).put("kind", kind);
        for (String list : List.of("points", "runs")) {
            for (String name : files.getOrDefault(list, List.of())) {
                ArrayNode entries = file.withArrayProperty(list);
                entries.add(Field.read(entryKeys, list + "[" + (entries.size() + 1) + "].", form)
                        .put("file", name));
            }
        }
        files.getOrDefault("zero", List.of()).forEach(name -> file.put("zero", name));
        return fileKeys.check(file, "", Shape.Unknown.REFUSE);
    }

    private static List<Key> typed(GroupShape keys) {
        return keys.keys().stream()
                .filter(key -> !NOT_TYPED.contains(key.name()) && !Campaign.DATA_KEYS.contains(key.name()))
                .toList();
    }

    private static List<Field> blank(List<Key> keys) {
        return Field.all(keys, "", Json.object());
    }
}
