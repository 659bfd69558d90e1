package org.towtank.portal.view;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.Result;
import org.towtank.engine.changes.ResultChange;

/** How two results differ, in their values and in what they were made from. */
public record Comparison(
        List<Value> values, List<Setting> settings, List<Result.Input> onlyInA, List<Result.Input> onlyInB) {

    /**
     * @param difference b − a
     * @param relative the difference over |a|
     */
    public record Value(
            String name,
            Result.@Nullable Value a,
            Result.@Nullable Value b,
            @Nullable Double difference,
            @Nullable Double relative) {}

    /** A key that differs; empty on the side that lacks it. */
    public record Setting(String key, String a, String b) {}

    public static Comparison of(Result a, Result b) {
        Set<String> names = new LinkedHashSet<>(a.values().keySet());
        names.addAll(b.values().keySet());
        Map<String, String> settingsOfA = settings(a);
        Map<String, String> settingsOfB = settings(b);
        Set<String> keys = new TreeSet<>(settingsOfA.keySet());
        keys.addAll(settingsOfB.keySet());
        return new Comparison(
                names.stream()
                        .map(name ->
                                value(name, a.values().get(name), b.values().get(name)))
                        .toList(),
                keys.stream()
                        .map(key ->
                                new Setting(key, settingsOfA.getOrDefault(key, ""), settingsOfB.getOrDefault(key, "")))
                        .filter(setting -> !setting.a.equals(setting.b))
                        .toList(),
                a.inputs().stream().filter(input -> !b.inputs().contains(input)).toList(),
                b.inputs().stream().filter(input -> !a.inputs().contains(input)).toList());
    }

    private static Value value(String name, Result.@Nullable Value a, Result.@Nullable Value b) {
        if (a == null || b == null || !a.unit().equals(b.unit())) {
            return new Value(name, a, b, null, null);
        }
        double difference = b.value() - a.value();
        return new Value(name, a, b, difference, a.value() == 0 ? null : difference / Math.abs(a.value()));
    }

    private static Map<String, String> settings(Result result) {
        Map<String, String> flat = ResultChange.keysOf(result);
        flat.put(
                "algorithm",
                result.algorithm().name() + ", version " + result.algorithm().version());
        flat.put("shared code", "version " + result.sharedVersion());
        return flat;
    }
}
