package org.towtank.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints results of any kind, as tables or as JSON, and remembers whether one was a failure. */
final class ResultPrinter {
    private static final int MOST_ROWS = 30;
    private static final int MOST_COLUMNS = 10;

    @Option(names = "--json", description = "Print one JSON object per campaign per line, and nothing else.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private boolean refused;

    boolean isJson() {
        return json;
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Progress and remarks go to standard error. */
    void note(String text) {
        err().println(TextTable.printable(text));
    }

    /** Reports input that was refused, and lets the command go on to the next. */
    void refuse(String reason) {
        refused = true;
        note("towtank: " + reason);
    }

    void print(Result result) {
        if (json) {
            out().println(result.toJson());
        } else if (result.failure() == null) {
            printTables(result);
        }
        printWarnings(result);
        if (result.failure() != null) {
            refuse(result.name() + " (" + result.campaign() + ") has no result. " + result.failure());
        }
    }

    /** The values alone, each beside the one that a simulation was given. */
    void printBeside(Result result, Map<String, Double> truth) {
        printHeading(result);
        var table = new TextTable(List.of("", "found", "± 1σ", "true", "unit"));
        result.values()
                .forEach((name, value) -> table.add(List.of(
                        name,
                        TextTable.number(value.value(), 5),
                        TextTable.number(value.uncertainty(), 2),
                        TextTable.number(truth.get(name), 5),
                        unit(value))));
        table.print(out());
        out().println();
        printWarnings(result);
    }

    int exitStatus() {
        return refused ? ExitStatus.REFUSED : ExitStatus.DONE;
    }

    private void printWarnings(Result result) {
        result.warnings()
                .forEach(warning -> note(warning.standsOut() ? "!! PROBABLY WRONG: " + line(warning) : line(warning)));
    }

    private static String line(Warning warning) {
        return "warning (" + warning.code() + "): " + warning.message();
    }

    private void printHeading(Result result) {
        out().println(TextTable.printable(result.name()));
        out().printf(
                        "  campaign %s (%s), algorithm %s version %d%n  result %s%n%n",
                        TextTable.printable(result.campaign()),
                        result.kind(),
                        result.algorithm().name(),
                        result.algorithm().version(),
                        result.id());
        if (result.warnings().stream().anyMatch(Warning::standsOut)) {
            // The warnings go to standard error, which may not be where the numbers are read.
            out().printf("  !! Some of these numbers are probably wrong. See the warnings.%n%n");
        }
    }

    private void printTables(Result result) {
        printHeading(result);
        if (!result.values().isEmpty()) {
            var values = new TextTable(List.of("", "value", "± 1σ", "unit"));
            result.values()
                    .forEach((name, value) -> values.add(List.of(
                            name,
                            TextTable.number(value.value(), 6),
                            TextTable.number(value.uncertainty(), 2),
                            unit(value))));
            values.print(out());
            out().println();
        }
        result.tables().forEach(this::printTable);
    }

    private void printTable(String name, ResultTable table) {
        if (table.rows().size() > MOST_ROWS) {
            out().printf(
                            "  %s: %d rows; see --json or \"towtank export\"%n%n",
                            name, table.rows().size());
            return;
        }
        List<String> all = table.columns();
        List<String> columns = all.size() <= MOST_COLUMNS
                ? all
                : all.stream()
                        .filter(column -> !column.endsWith("Uncertainty"))
                        .limit(MOST_COLUMNS)
                        .toList();
        var text = new TextTable(columns.stream().map(table::heading).toList());
        table.rows()
                .forEach(row -> text.add(columns.stream()
                        .map(column -> cell(row.cells().path(column)))
                        .toList()));
        out().println("  " + name + (columns.size() < all.size() ? " (more columns in --json)" : ""));
        text.print(out());
        out().println();
    }

    private static String unit(Result.Value value) {
        return value.unit().equals("1") ? "" : value.unit();
    }

    private static String cell(JsonNode cell) {
        return cell.isFloatingPointNumber() ? TextTable.number(cell.doubleValue(), 6) : cell.asText("");
    }
}
