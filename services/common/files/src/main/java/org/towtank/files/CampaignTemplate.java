package org.towtank.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.EitherShape;
import org.towtank.campaign.keys.FlagShape;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.MapShape;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.keys.TextShape;
import org.towtank.campaign.keys.UncertaintiesShape;
import org.towtank.engine.Catalogue;

/** A commented campaign file to start from, made from a kind's key declarations. It invents no values. */
public final class CampaignTemplate {
    private static final int COMMENT_COLUMN = 28;
    private static final List<String> NOT_FOR_USERS = List.of("derivedFrom");

    private final List<String> lines = new ArrayList<>();

    private CampaignTemplate() {}

    public static String of(Catalogue catalogue, String kindName) {
        return of(catalogue, kindName, Map.of());
    }

    /** @param filled the lines to put under a top-level key */
    static String of(Catalogue catalogue, String kindName, Map<String, List<String>> filled) {
        Kind kind = catalogue.require(kindName).kind();
        var template = new CampaignTemplate();
        template.introduce(kind);
        for (Key key : CampaignFileKeys.of(catalogue, kindName).keys()) {
            if (key.name().equals("kind")) {
                template.lines.add("kind: " + kindName);
            } else if (!NOT_FOR_USERS.contains(key.name())) {
                template.addTopLevel(key, filled.getOrDefault(key.name(), List.of()));
            }
        }
        return String.join("\n", template.lines) + "\n";
    }

    private void introduce(Kind kind) {
        lines.add("# " + kind.title());
        lines.add("#");
        lines.add(
                "# Fill in the keys that you need, and remove the \"# \" in front of them. A key without a value is absent.");
        lines.add(
                "# Units are SI, with angles in degrees. Paths are relative to this file. Then: towtank analyze FILE");
        lines.add("#");
        lines.add("# The tables' columns, with the unit that holds where the header has none:");
        for (Quantity quantity : kind.runQuantities()) {
            String unit = quantity.unit().symbol().equals("1")
                    ? ""
                    : " [" + quantity.unit().symbol() + "]";
            lines.add(aligned("#   " + quantity.name() + unit) + quantity.description());
        }
        lines.add("");
    }

    private void addTopLevel(Key key, List<String> filled) {
        int before = lines.size();
        add(key, "", "", true);
        lines.addAll(before + 1, filled.stream().map(line -> "  " + line).toList());
        if (lines.size() > before + 1) {
            if (!lines.get(before - 1).isEmpty()) {
                lines.add(before, "");
            }
            lines.add("");
        }
    }

    /** @param dash begins a list's entry, or is as many spaces for its later keys */
    private void add(Key key, String indent, String dash, boolean isLive) {
        lines.add(aligned(indent + (isLive ? "" : "# ") + dash + key.name() + ":") + "# " + comment(key));
        String deeper = indent + " ".repeat(dash.length() + 2);
        if (key.shape() instanceof GroupShape group) {
            group.keys().forEach(inner -> add(inner, deeper, "", isLive && key.isRequired() && inner.isRequired()));
        } else if (key.shape() instanceof ListShape list && fullest(list.element()) instanceof GroupShape entry) {
            for (int i = 0; i < entry.keys().size(); i++) {
                add(entry.keys().get(i), deeper, i == 0 ? "- " : "  ", false);
            }
        } else if (key.shape() instanceof MapShape map && !map.usualNames().isEmpty()) {
            String example = map.usualNames().get(map.usualNames().size() > 1 ? 1 : 0);
            add(Key.of(example, "and likewise for any other column", map.value()), deeper, "", false);
        } else if (key.shape() instanceof UncertaintiesShape uncertain) {
            uncertain.usualNames().forEach(name -> lines.add(deeper + "# " + name + ":"));
        }
    }

    private static Shape fullest(Shape shape) {
        return shape instanceof EitherShape either && either.second() instanceof GroupShape ? either.second() : shape;
    }

    private static String comment(Key key) {
        var comment = new StringBuilder(key.isRequired() ? "required: " : "").append(key.description());
        Shape value = key.shape() instanceof ListShape list ? list.element() : key.shape();
        if (value instanceof TextShape text && !text.choices().isEmpty()) {
            comment.append(key.shape() instanceof ListShape ? "; a list of: " : "; one of: ")
                    .append(String.join(" | ", text.choices()));
        } else if (value instanceof FlagShape) {
            comment.append("; true or false");
        }
        if (key.fallback() != null) {
            comment.append("; by default ")
                    .append(key.fallback().isTextual() ? key.fallback().asText() : key.fallback());
        }
        return comment.toString();
    }

    private static String aligned(String start) {
        return start + " ".repeat(Math.max(2, COMMENT_COLUMN - start.length()));
    }
}
