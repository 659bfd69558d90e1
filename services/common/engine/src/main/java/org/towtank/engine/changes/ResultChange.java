package org.towtank.engine.changes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;

/**
 * How a campaign's later result differs from an earlier one, and why.
 *
 * @param causes as phrases: the campaign's own changes, then its inputs', then the versions'
 * @param supersedes whether the numbers, the data or the keys differ. A new version alone does not supersede
 */
public record ResultChange(
        List<Movement> movements, List<String> causes, List<Warning> newWarnings, boolean supersedes) {
    private static final int MOST_NAMES = 5;

    public static ResultChange between(Result before, Result after) {
        List<Movement> movements = Movement.between(before, after);
        List<String> versions = versions(before, after);
        List<String> causes = new ArrayList<>();
        boolean bothRan = before.algorithm().version() > 0 && after.algorithm().version() > 0;
        if (bothRan) {
            addData(before, after, causes);
            addKeys(before, after, versions.isEmpty(), causes);
        }
        if ((before.failure() == null) != (after.failure() == null)) {
            causes.add(
                    after.failure() == null
                            ? "it no longer fails"
                            : "it now fails (" + after.failure().replaceFirst("\\.$", "") + ")");
        }
        boolean supersedes = !movements.isEmpty() || !causes.isEmpty();
        added(before, after, Result.Input::namesResult)
                .forEach(input -> causes.add((input.type().equals("result") ? "input" : input.type()) + " "
                        + input.name() + " has another result"));
        causes.addAll(versions);
        Set<String> known = before.warnings().stream().map(Warning::code).collect(Collectors.toSet());
        return new ResultChange(
                movements,
                List.copyOf(causes),
                after.warnings().stream()
                        .filter(warning -> !known.contains(warning.code()))
                        .toList(),
                supersedes);
    }

    public boolean isWorthTelling() {
        return supersedes || !newWarnings.isEmpty();
    }

    /** Every option and other key that a result was made with, by its path. */
    public static Map<String, String> keysOf(Result result) {
        Map<String, String> flat = new TreeMap<>();
        flatten("options", result.options(), flat);
        result.settings().forEachEntry((name, value) -> flatten(name, value, flat));
        return flat;
    }

    private static List<String> versions(Result before, Result after) {
        List<String> versions = new ArrayList<>();
        Algorithm was = before.algorithm();
        Algorithm is = after.algorithm();
        if (was.version() != is.version() && was.version() > 0 && is.version() > 0) {
            versions.add("algorithm " + is.name() + " version " + was.version() + " → " + is.version());
        }
        if (before.sharedVersion() != after.sharedVersion()) {
            versions.add("shared code version " + before.sharedVersion() + " → " + after.sharedVersion());
        }
        return versions;
    }

    /** A derived campaign's data are its source's result, which is told of as an input. */
    private static void addData(Result before, Result after, List<String> causes) {
        boolean isDerived = after.settings().has("derivedFrom");
        Predicate<Result.Input> isOwn =
                input -> !input.namesResult() && (!isDerived || input.type().equals("edit"));
        List<String> gained = names(added(before, after, isOwn));
        List<String> lost = new ArrayList<>(names(added(after, before, isOwn)));
        lost.removeAll(gained);
        if (!gained.isEmpty()) {
            causes.add("new or changed: " + listed(gained));
        }
        if (!lost.isEmpty()) {
            causes.add("no longer used: " + listed(lost));
        }
    }

    /** Across versions a key that only one side has is a new default, and counts only if it moves a number. */
    private static void addKeys(Result before, Result after, boolean isSameVersion, List<String> causes) {
        Map<String, String> was = keysOf(before);
        Map<String, String> is = keysOf(after);
        List<String> changed = Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(key -> !key.startsWith("derivedFrom.") && !Objects.equals(was.get(key), is.get(key)))
                .filter(key -> isSameVersion || (was.containsKey(key) && is.containsKey(key)))
                .map(key -> key + " " + was.getOrDefault(key, "(none)") + " → " + is.getOrDefault(key, "(none)"))
                .toList();
        if (!changed.isEmpty()) {
            causes.add(listed(changed));
        }
    }

    private static List<Result.Input> added(Result before, Result after, Predicate<Result.Input> isWanted) {
        Set<Result.Input> known = new HashSet<>(before.inputs());
        return after.inputs().stream()
                .filter(input -> isWanted.test(input) && !known.contains(input))
                .toList();
    }

    private static List<String> names(List<Result.Input> inputs) {
        return inputs.stream()
                .map(input -> input.type() + " " + input.name())
                .distinct()
                .toList();
    }

    private static String listed(List<String> names) {
        int more = names.size() - MOST_NAMES;
        return more <= 0
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + more + " more";
    }

    private static void flatten(String path, JsonNode node, Map<String, String> flat) {
        if (node.isObject()) {
            node.forEachEntry((name, value) -> flatten(path + "." + name, value, flat));
        } else {
            flat.put(path, node.isValueNode() ? node.asText() : node.toString());
        }
    }
}
