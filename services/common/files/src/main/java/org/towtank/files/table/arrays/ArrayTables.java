package org.towtank.files.table.arrays;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.arrays.Variable.Numbers;
import org.towtank.files.table.arrays.Variable.Struct;
import org.towtank.files.table.arrays.Variable.Texts;
import org.towtank.files.table.arrays.Variable.Unusable;
import org.towtank.numerics.Refusal;

/** Finds the tables among a file's variables: the vectors of each struct or group are one, and each matrix is one. */
final class ArrayTables {
    private static final List<String> SAMPLES = List.of("data", "values", "value", "samples", "signal");
    private static final List<String> NAME = List.of("name", "signalname", "channelname", "label");

    private final ArrayTable.Source source;
    private final List<ArrayTable> tables = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    ArrayTables(String format, String fileName, ReadOptions options) {
        source = new ArrayTable.Source(format, fileName, options, new StatedClocks(), leftOut);
    }

    List<Part> of(Struct root) {
        collect(root, "/", List.of(), List.of());
        boolean hasSeries = tables.stream().anyMatch(ArrayTable::hasSeries);
        List<Part> parts = tables.stream()
                .filter(table -> table.hasSeries() == hasSeries)
                .map(Part.class::cast)
                .toList();
        if (!hasSeries && !leftOut.isEmpty()) {
            throw Refusal.of("%s: %s", source.fileName(), leftOut.get(0));
        }
        return parts;
    }

    /**
     * @param outerScopes the settings of the groups around it, the nearest first
     * @param outerTimes the time vectors of the nearest of them that has any
     */
    private void collect(Struct struct, String path, List<Settings> outerScopes, List<Channel> outerTimes) {
        Settings group = new Settings(struct.attributes()).or(new Settings(struct.members()));
        List<Settings> scopes =
                Stream.concat(Stream.of(group), outerScopes.stream()).toList();
        Map<String, Settings> beside = Settings.beside(struct.members());
        List<Channel> series = new ArrayList<>();
        List<Channel> singles = new ArrayList<>();
        List<Variable> others = new ArrayList<>();
        List<Variable> nested = new ArrayList<>();
        for (Variable member : struct.members()) {
            Settings own = beside.getOrDefault(member.name(), Settings.NONE);
            if (member instanceof Numbers numbers && !numbers.isMatrix()) {
                if (numbers.size() > 0) {
                    (numbers.isSeries() ? series : singles).add(Channel.of(name(member, own), numbers, own));
                }
            } else if (member instanceof Texts || member instanceof Unusable) {
                others.add(member);
                if (member instanceof Unusable unusable) {
                    leftOut.add(Cells.quoted(child(path, member)) + " " + unusable.problem());
                }
            } else {
                (member instanceof Struct inner ? asChannel(inner) : Optional.<Channel>empty())
                        .ifPresentOrElse(series::add, () -> nested.add(member));
            }
        }
        List<Channel> times = series.stream().filter(Channel::isTime).toList();
        List<Channel> nearestTimes = times.isEmpty() ? outerTimes : times;
        Set<String> notes = new LinkedHashSet<>();
        if (!series.isEmpty() && (series.size() > times.size() || nested.isEmpty())) {
            singles.stream()
                    .filter(single -> single.heading().isKnown(source.options()))
                    .forEach(single -> notes.add(Cells.quoted(single.heading().name())
                            + " is left out: it is a single value among channels. State it in the run's entry."));
            add(new ArrayTable(
                    source,
                    path,
                    withTimes(withListedUnits(series, group, notes), outerTimes),
                    others,
                    scopes,
                    notes,
                    false));
        } else if (series.isEmpty() && !singles.isEmpty()) {
            add(new ArrayTable(source, path, singles, others, List.of(), notes, false));
        }
        for (Variable member : nested) {
            if (member instanceof Struct inner) {
                collect(inner, child(path, member), scopes, nearestTimes);
            } else if (member instanceof Numbers matrix) {
                // pandas names the columns of block0_values in block0_items.
                Settings own = new Settings(matrix.attributes())
                        .or(beside.getOrDefault(matrix.name().replaceFirst("_(values|data)$", ""), Settings.NONE));
                Set<String> remarks = new LinkedHashSet<>();
                List<Channel> channels = MatrixChannels.channels(
                        matrix,
                        own,
                        group,
                        nearestTimes.stream().map(Channel::length).toList(),
                        remarks);
                add(new ArrayTable(
                        source,
                        child(path, member),
                        withTimes(channels, nearestTimes),
                        List.of(),
                        scopes,
                        remarks,
                        true));
            }
        }
    }

    private void add(ArrayTable table) {
        tables.add(table);
        if (tables.size() > Limits.PARTS) {
            throw Refusal.of(
                    "%s has more than the limit of %d groups and matrices. Split it.", source.fileName(), Limits.PARTS);
        }
    }

    /** A struct with one vector of samples, and perhaps one of times, is a channel. */
    private Optional<Channel> asChannel(Struct struct) {
        Settings settings = new Settings(struct.attributes()).or(new Settings(struct.members()));
        List<Numbers> arrays = struct.members().stream()
                .filter(member -> member instanceof Numbers numbers && numbers.size() > 1)
                .map(Numbers.class::cast)
                .toList();
        Numbers samples = arrays.stream()
                .filter(array -> array.isSeries() && SAMPLES.contains(Settings.key(array.name())))
                .findFirst()
                .orElse(null);
        if (samples == null) {
            return Optional.empty();
        }
        List<Channel> rest = arrays.stream()
                .filter(array -> !array.name().equals(samples.name()))
                .map(array -> Channel.of(
                        array.name(),
                        array,
                        Settings.beside(struct.members()).getOrDefault(array.name(), Settings.NONE)))
                .limit(2)
                .toList();
        if (rest.size() > 1 || !rest.stream().allMatch(times -> times.isTime() && times.length() == samples.size())) {
            return Optional.empty();
        }
        Channel channel = Channel.of(name(struct, settings), samples, settings);
        return Optional.of(new Channel(
                channel.heading(),
                channel.length(),
                channel.loader(),
                channel.settings(),
                rest.isEmpty() ? null : rest.get(0)));
    }

    /** The name that its settings state, unless the campaign knows it by that of its variable. */
    private String name(Variable variable, Settings settings) {
        String stated = settings.text(NAME);
        return stated.isEmpty() || new Heading(variable.name(), settings.text(Settings.UNIT)).isKnown(source.options())
                ? variable.name()
                : stated;
    }

    /** A group's list of units goes with its list of names; the order of its variables says nothing. */
    private static List<Channel> withListedUnits(List<Channel> series, Settings group, Set<String> notes) {
        Texts units = group.all(Settings.UNIT)
                .filter(Texts.class::isInstance)
                .map(Texts.class::cast)
                .findFirst()
                .orElse(null);
        if (units == null || series.size() > Limits.COLUMNS) {
            return series;
        }
        List<String> listed = group.texts(Settings.UNIT, units.texts().size());
        List<String> measured = series.stream()
                .filter(channel -> !channel.isTime())
                .map(channel -> channel.heading().name())
                .toList();
        List<String> names =
                listed.size() == 1 && measured.size() == 1 ? measured : group.texts(Settings.NAMES, listed.size());
        List<Channel> headed = new ArrayList<>();
        for (Channel channel : series) {
            String name = channel.heading().name();
            int index = names.indexOf(name);
            if (channel.heading().unit().isEmpty() && index < 0 && !channel.isTime()) {
                notes.add(Cells.quoted(units.name())
                        + " is left out, since it does not say which unit is whose. State them under \"units\".");
            }
            headed.add(
                    channel.heading().unit().isEmpty() && index >= 0
                            ? channel.headed(Channel.heading(name, Heading.bare(listed.get(index))))
                            : channel);
        }
        return headed;
    }

    /** Channels without a time vector of their own take those further out that are as long. */
    private static List<Channel> withTimes(List<Channel> channels, List<Channel> outerTimes) {
        Set<Integer> lengths = channels.stream().map(Channel::length).collect(Collectors.toSet());
        return channels.stream().anyMatch(Channel::isTime)
                ? channels
                : Stream.concat(
                                outerTimes.stream().filter(times -> lengths.contains(times.length())),
                                channels.stream())
                        .toList();
    }

    private static String child(String path, Variable member) {
        return (path.equals("/") ? "" : path + "/") + member.name();
    }
}
