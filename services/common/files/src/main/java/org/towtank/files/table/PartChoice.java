package org.towtank.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.towtank.numerics.Refusal;

/** Chooses among a file's sheets, groups or segments, and never between two that could both be meant. */
public final class PartChoice {
    private static final int MOST_NAMED = 12;

    private PartChoice() {}

    public static Part one(List<? extends Part> parts, ReadOptions options, String fileName) throws IOException {
        List<Part> candidates = all(parts, options, fileName);
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        List<Part> withOneKnown = new ArrayList<>();
        List<Part> withSeveralKnown = new ArrayList<>();
        for (Part part : candidates) {
            long known = part.headings().stream()
                    .filter(heading -> heading.isKnown(options))
                    .count();
            if (known > 0) {
                (known == 1 ? withOneKnown : withSeveralKnown).add(part);
            }
        }
        List<Part> likely = withSeveralKnown.isEmpty() ? withOneKnown : withSeveralKnown;
        if (likely.size() != 1) {
            throw Refusal.of(
                    "%s holds several tables: %s. Say which with \"sheet\".",
                    fileName, names(likely.isEmpty() ? candidates : likely));
        }
        return likely.get(0);
    }

    /** The one that the options name, or else all that have numbers. */
    public static List<Part> all(List<? extends Part> parts, ReadOptions options, String fileName) throws IOException {
        String sheet = options.sheet();
        // A campaign's one "sheet" is for those of its files that have sheets.
        if (sheet != null && !parts.isEmpty() && !parts.get(0).name().isEmpty()) {
            return List.of(named(parts, sheet, fileName));
        }
        List<Part> withNumbers = new ArrayList<>();
        for (Part part : parts) {
            if (!part.headings().isEmpty()) {
                withNumbers.add(part);
            }
        }
        if (withNumbers.isEmpty()) {
            throw noNumbers(fileName);
        }
        return withNumbers;
    }

    public static Refusal noNumbers(String place) {
        return Refusal.of("%s has no rows of numbers. Check that it is the right file, and was exported whole.", place);
    }

    private static Part named(List<? extends Part> parts, String sheet, String fileName) {
        List<? extends Part> matches =
                parts.stream().filter(part -> part.name().equals(sheet)).toList();
        if (matches.isEmpty()) {
            matches = parts.stream()
                    .filter(part -> Cells.tidy(part.name()).equalsIgnoreCase(Cells.tidy(sheet)))
                    .toList();
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (sheet.matches("[1-9]\\d{0,3}") && Integer.parseInt(sheet) <= parts.size()) {
            return parts.get(Integer.parseInt(sheet) - 1);
        }
        throw Refusal.of("%s has no sheet or group \"%s\". Set \"sheet\" to one of %s.", fileName, sheet, names(parts));
    }

    public static String names(List<? extends Part> parts) {
        return parts.stream()
                        .limit(MOST_NAMED)
                        .map(part -> Cells.quoted(part.name()))
                        .collect(Collectors.joining(", "))
                + (parts.size() > MOST_NAMED ? " and more" : "");
    }
}
