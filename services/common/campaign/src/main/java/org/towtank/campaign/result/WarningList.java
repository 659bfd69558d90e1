package org.towtank.campaign.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts warnings in the order in which they matter, and says once what many of them say alike. */
final class WarningList {
    /** Fewer than this, with different figures, are each worth reading. */
    private static final int FEWEST_WITH_OWN_FIGURES = 4;

    private static final int MOST_SUBJECTS = 20;
    private static final Pattern SUBJECT = Pattern.compile("([^:]{1,200}): (.*)", Pattern.DOTALL);
    private static final Pattern FIGURE = Pattern.compile("\\S*\\d\\S*");

    /** A message cut into what it is about, which may be empty, and what it says. */
    private record Parts(Warning warning, String subject, String text) {
        static Parts of(Warning warning) {
            Matcher cut = SUBJECT.matcher(warning.message());
            return cut.matches()
                    ? new Parts(warning, cut.group(1), cut.group(2))
                    : new Parts(warning, "", warning.message());
        }

        List<String> likeness() {
            return List.of(
                    warning.code(),
                    String.valueOf(warning.severity()),
                    FIGURE.matcher(text).replaceAll("#"));
        }

        /** Without a subject of its own, the first word that tells it from the other: as a rule a point's id. */
        String nameBeside(Parts other) {
            List<String> known = List.of(other.text.split("\\s+"));
            return subject.equals(other.subject)
                    ? Stream.of(text.split("\\s+"))
                            .filter(word -> !known.contains(word))
                            .findFirst()
                            .orElse(text)
                            .replaceFirst("[.,;]$", "")
                    : subject;
        }
    }

    private WarningList() {}

    static List<Warning> of(Collection<Warning> raised) {
        Map<List<String>, List<Parts>> alike = new LinkedHashMap<>();
        raised.stream()
                .map(Parts::of)
                .forEach(parts -> alike.computeIfAbsent(parts.likeness(), first -> new ArrayList<>())
                        .add(parts));
        return alike.values().stream()
                .flatMap(WarningList::merged)
                .sorted(Comparator.comparing(
                                (Warning warning) -> !warning.code().equals(WarningCode.IMPLAUSIBLE.name()))
                        .thenComparing(warning -> Objects.requireNonNullElse(warning.severity(), Severity.CAUTION)))
                .toList();
    }

    private static Stream<Warning> merged(List<Parts> alike) {
        Parts first = alike.get(0);
        boolean sayTheSame = alike.stream().allMatch(parts -> parts.text.equals(first.text));
        if (alike.size() < (sayTheSame ? 2 : FEWEST_WITH_OWN_FIGURES)) {
            return alike.stream().map(Parts::warning);
        }
        List<String> names =
                alike.stream().skip(1).map(parts -> parts.nameBeside(first)).toList();
        String others = names.stream().limit(MOST_SUBJECTS).collect(Collectors.joining("; "));
        int unnamed = names.size() - MOST_SUBJECTS;
        String message =
                first.warning.message() + " Likewise: " + others + (unnamed > 0 ? "; and " + unnamed + " more." : ".");
        return Stream.of(new Warning(first.warning.code(), message, first.warning.severity()));
    }
}
