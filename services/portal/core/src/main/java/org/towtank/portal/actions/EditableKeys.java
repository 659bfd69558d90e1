package org.towtank.portal.actions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.MapShape;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.keys.Spelling;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.Entries;
import org.towtank.engine.analyser.Entry;
import org.towtank.engine.journal.Campaign;

/** What an edit may change. Options are a replay's business, and data a submission's. */
public final class EditableKeys {
    private static final Set<String> FIXED =
            Set.of("points", "runs", "zero", "file", "name", "options", "derivedFrom", "columns", "corrections");

    private EditableKeys() {}

    /** By path, for a run's or point set's name, a point's id, or the empty target that is the campaign itself. */
    public static Map<String, Key> of(Campaign campaign, Catalogue catalogue, String target) {
        Map<String, Key> keys = new LinkedHashMap<>();
        Kind kind = catalogue.require(campaign.kind()).kind();
        if (target.isEmpty()) {
            catalogue.keysOf(campaign.kind()).keys().stream()
                    .filter(EditableKeys::isEditable)
                    .forEach(key -> collect(key.name(), key, campaign, keys));
            return keys;
        }
        List<Entry> entries = Entries.of(campaign, kind);
        Optional<Entry> entry =
                entries.stream().filter(each -> each.name().equals(target)).findFirst();
        if (entry.isEmpty() && entries.stream().noneMatch(table -> table.hasPoint(target))) {
            throw new KeyRefusal(
                    "target",
                    "there is no run or point \"" + target + "\". "
                            + Spelling.suggest(
                                    target, entries.stream().map(Entry::name).toList()));
        }
        for (Key key : CommonKeys.entry(kind).keys()) {
            boolean ofAnyPoint = key.name().equals(Entry.LEFT_OUT)
                    || kind.quantities().stream()
                            .anyMatch(quantity -> quantity.name().equals(key.name()));
            if (ofAnyPoint || (entry.filter(Entry::isRun).isPresent() && isEditable(key))) {
                keys.put(key.name(), key);
            }
        }
        return keys;
    }

    /** Returns the value in normal form. */
    static JsonNode check(Campaign campaign, Catalogue catalogue, String target, String key, JsonNode value) {
        Map<String, Key> editable = of(campaign, catalogue, target);
        Key declared = editable.get(key);
        if (declared == null) {
            throw new KeyRefusal(
                    "key",
                    "\"" + key + "\" cannot be edited here. "
                            + Spelling.suggest(key, new ArrayList<>(editable.keySet())));
        }
        boolean isQuantity = !target.isEmpty()
                && catalogue.require(campaign.kind()).kind().quantities().stream()
                        .anyMatch(quantity -> quantity.name().equals(key));
        return value.isNull() && !isQuantity ? value : declared.shape().check(value, key, Shape.Unknown.REFUSE);
    }

    private static void collect(String path, Key key, Campaign campaign, Map<String, Key> keys) {
        if (key.shape() instanceof GroupShape group) {
            group.keys().forEach(member -> collect(path + "." + member.name(), member, campaign, keys));
        } else if (key.shape() instanceof MapShape map) {
            map.usualNames().stream()
                    .filter(name -> campaign.settings().path(key.name()).has(name))
                    .forEach(name ->
                            collect(path + "." + name, Key.of(name, key.description(), map.value()), campaign, keys));
        } else {
            keys.put(path, key);
        }
    }

    private static boolean isEditable(Key key) {
        return !FIXED.contains(key.name()) && !CommonKeys.FILE_FORMAT.contains(key);
    }
}
