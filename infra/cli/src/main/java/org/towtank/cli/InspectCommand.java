package org.towtank.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.files.Tables;
import org.towtank.files.table.Column;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.Timing;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show how a table or recording is read: text, a workbook, TDMS, LVM, catman, MAT or HDF5.",
        footer = "%nExamples:%n  towtank inspect sway-1.csv%n  towtank inspect runs.xlsx --sheet 'Run 2' --json")
final class InspectCommand implements Callable<Integer> {
    private static final Map<String, String> SEPARATOR_NAMES = Map.of("\t", "tab", " ", "spaces");

    private static final Map<String, String> HEADERS = Map.of("rate", "rate [Hz]", "start", "start [s]");

    @Parameters(paramLabel = "FILE")
    private Path file;

    @Option(names = "--encoding", description = "The text's encoding, such as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--separator", description = "comma, semicolon, tab, space or one sign.")
    private @Nullable String separator;

    @Option(names = "--decimal", description = "point or comma.")
    private @Nullable String decimal;

    @Option(names = "--sheet", description = "One sheet, group or segment, by name or number; by default all.")
    private @Nullable String sheet;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() {
        ObjectNode report = Json.object().put("file", file.toString());
        report.putNull("format").putNull("encoding").putNull("separator");
        ReadOptions none = ReadOptions.DETECT;
        Tables.readEach(
                file,
                new ReadOptions(encoding, separator, decimal, sheet, none.isKnown(), none.isLabel()),
                table -> describe(table, report));
        if (printer.isJson()) {
            printer.out().println(report);
        } else {
            print(report);
        }
        report.path("notes").forEach(note -> printer.note("note: " + note.asText()));
        return ExitStatus.DONE;
    }

    private static void describe(Table table, ObjectNode report) {
        table.format().forEach((key, value) -> {
            if (!report.hasNonNull(key)) {
                report.put(key, value);
            }
        });
        ArrayNode channels = report.withArrayProperty("channels");
        table.columns()
                .forEach(column -> describeClock(column.timing(), table, describe(column, channels.addObject())));
        table.notes().forEach(report.withArrayProperty("notes")::add);
    }

    private static ObjectNode describe(Column column, ObjectNode channel) {
        Double first = null;
        double last = 0;
        int count = 0;
        for (double value : column.values()) {
            if (!Double.isNaN(value)) {
                first = count++ == 0 ? Double.valueOf(value) : first;
                last = value;
            }
        }
        return channel.put("group", column.group())
                .put("name", column.name())
                .put("unit", column.unit())
                .put("unitReadAs", Units.parse(column.unit()).map(Unit::symbol).orElse(null))
                .put("count", count)
                .put("empty", column.values().length - count)
                .put("first", first)
                .put("last", count == 0 ? null : Double.valueOf(last))
                .put("problem", column.fault());
    }

    private static void describeClock(Timing timing, Table table, ObjectNode channel) {
        boolean isAlone =
                table.columns().stream().allMatch(column -> column.timing().agreesWith(timing, 2));
        Double shared = isAlone ? table.sampleRateHz() : null;
        double start = timing.secondsAt(0);
        channel.put("rate", timing instanceof Timing.Steady steady ? Double.valueOf(steady.rateHz()) : shared)
                .put("start", Double.isNaN(start) ? null : Double.valueOf(start))
                .put("clock", timing instanceof Timing.Stamped stamped ? stamped.source() : null);
    }

    private void print(ObjectNode report) {
        printer.out().println(TextTable.printable(file.toString()));
        for (String key : List.of("format", "encoding", "separator", "decimal", "header")) {
            if (report.hasNonNull(key)) {
                String value = report.path(key).asText();
                printer.out().printf("  %-10s %s%n", key, SEPARATOR_NAMES.getOrDefault(value, value));
            }
        }
        printer.out().println();
        List<String> keys =
                List.of("group", "name", "unit", "count", "empty", "first", "last", "rate", "start", "clock").stream()
                        .filter(key -> report.path("channels")
                                .valueStream()
                                .anyMatch(channel -> !cell(channel, key).isEmpty()))
                        .toList();
        var table = new TextTable(
                keys.stream().map(key -> HEADERS.getOrDefault(key, key)).toList());
        report.path("channels")
                .forEach(channel ->
                        table.add(keys.stream().map(key -> cell(channel, key)).toList()));
        table.print(printer.out());
        for (JsonNode channel : report.path("channels")) {
            if (channel.hasNonNull("problem")) {
                printer.note("if used as numbers: " + channel.path("problem").asText());
            }
        }
    }

    private static String cell(JsonNode channel, String key) {
        JsonNode value = channel.path(key);
        if (key.equals("unit") && !value.asText().isEmpty()) {
            String readAs = channel.path("unitReadAs").asText("not known");
            return readAs.equals(value.asText()) ? readAs : value.asText() + " (" + readAs + ")";
        }
        return value.isDouble() ? TextTable.number(value.doubleValue(), 10) : value.asText("");
    }
}
