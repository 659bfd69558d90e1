package org.towtank.files.table.arrays;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Limits;
import org.towtank.files.table.arrays.Variable.Numbers;
import org.towtank.files.table.arrays.Variable.Struct;
import org.towtank.files.table.arrays.Variable.Texts;

/** What describes a channel or a group: attributes, fields, and variables beside it. Names match in any case, without underscores. */
final class Settings {
    static final Settings NONE = new Settings(List.of());
    static final List<String> UNIT = Stream.concat(
                    Stream.of("unitstring", "yunit", "yunits"), ofChannels("unit", "units"))
            .toList();
    static final List<String> NAMES = Stream.concat(
                    ofChannels("names", "headers", "header", "labels", "titles"),
                    Stream.of("columns", "channels", "items"))
            .toList();

    private final Map<String, Variable> byKey = new HashMap<>();

    Settings(List<Variable> variables) {
        variables.forEach(variable -> byKey.putIfAbsent(key(variable.name()), variable));
    }

    /** For each name, what stands beside it: {@code Fx_unit}, {@code fs_Fx}, {@code units.Fx}, or the fields of {@code Fx_Header}. */
    static Map<String, Settings> beside(List<Variable> members) {
        Map<String, Settings> settings = new HashMap<>();
        for (Variable member : members) {
            String name = member.name();
            if (member instanceof Struct struct && name.endsWith("_Header")) {
                settings.put(name.replace("_Header", "_Data"), new Settings(struct.members()));
            } else if (member instanceof Struct struct && UNIT.contains(key(name))) {
                struct.members().forEach(unit -> add(settings, unit.name(), "unit", unit));
            } else if (name.length() <= Limits.LABEL_LENGTH) {
                for (int at = name.indexOf('_'); at > 0; at = name.indexOf('_', at + 1)) {
                    add(settings, name.substring(0, at), name.substring(at + 1), member);
                    add(settings, name.substring(at + 1), name.substring(0, at), member);
                }
            }
        }
        return settings;
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "").replace("-", "");
    }

    /** These, and the others where these say nothing. */
    Settings or(Settings others) {
        var both = new Settings(List.of());
        both.byKey.putAll(others.byKey);
        both.byKey.putAll(byKey);
        return both;
    }

    Stream<Variable> all(List<String> keys) {
        return keys.stream().map(byKey::get).filter(Objects::nonNull);
    }

    Optional<Numbers> number(List<String> keys) {
        return all(keys)
                .filter(found -> found instanceof Numbers numbers && numbers.size() == 1)
                .map(Numbers.class::cast)
                .findFirst();
    }

    double value(List<String> keys, double otherwise) throws IOException {
        Optional<Numbers> found = number(keys);
        return found.isPresent() ? found.get().loader().load()[0] : otherwise;
    }

    /** Empty if there is none. */
    String text(List<String> keys) {
        return texts(keys, 1).stream().findFirst().orElse("");
    }

    /** The first list with so many entries, which may be written as one text. Empty if there is none. */
    List<String> texts(List<String> keys, int count) {
        return all(keys)
                .filter(Texts.class::isInstance)
                .map(found -> ((Texts) found).texts())
                .map(texts -> texts.size() == 1 && count > 1 ? split(texts.get(0), count) : texts)
                .filter(texts -> texts.size() == count)
                .findFirst()
                .orElse(List.of())
                .stream()
                .map(text -> Cells.tidy(text.substring(0, Math.min(text.length(), Limits.NAME_LENGTH))))
                .toList();
    }

    /** The name of a list with so many entries that is known neither as names nor as units. */
    Optional<String> unknownList(int count) {
        return byKey.entrySet().stream()
                .filter(entry ->
                        entry.getValue() instanceof Texts list && list.texts().size() == count)
                .filter(entry -> !NAMES.contains(entry.getKey()) && !UNIT.contains(entry.getKey()))
                .map(entry -> entry.getValue().name())
                .sorted()
                .findFirst();
    }

    /** As in {@code names}, {@code colNames} and {@code channel_names}. */
    private static Stream<String> ofChannels(String... words) {
        return Stream.of("", "channel", "chan", "ch", "column", "col", "variable", "var", "signal", "sig")
                .flatMap(prefix -> Stream.of(words).map(word -> prefix + word));
    }

    private static List<String> split(String text, int count) {
        return Stream.of("\t", ";", ",", " +")
                .map(separator -> List.of(text.split(separator, count + 1)))
                .filter(parts -> parts.size() == count)
                .findFirst()
                .orElse(List.of());
    }

    private static void add(Map<String, Settings> settings, String owner, String name, Variable variable) {
        settings.computeIfAbsent(owner, unused -> new Settings(List.of())).byKey.putIfAbsent(key(name), variable);
    }
}
