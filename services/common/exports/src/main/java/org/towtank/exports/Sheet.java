package org.towtank.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Severity;

/** One part of a result as a plain table, which each format then writes in its own way. */
record Sheet(String name, List<String> headings, List<List<JsonNode>> rows) {

    /** The last column wherever there are uncertainties. It says what they hold. */
    static final String BASIS = "basis";

    private static final String SCATTER_ONLY = "scatter only";
    private static final String BUDGETED = "budget";

    /** What the result is, and every key that it was made with. */
    static Sheet settings(Result result) {
        var sheet = new Sheet("settings", List.of("key", "value"), new ArrayList<>());
        sheet.add("name", result.name());
        sheet.add("campaign", result.campaign());
        sheet.add("tank", result.tank());
        sheet.add("kind", result.kind());
        sheet.add("result", result.id());
        sheet.add(
                "algorithm",
                result.algorithm().name() + ", version " + result.algorithm().version());
        if (result.sharedVersion() > 0) {
            sheet.add("shared code", "version " + result.sharedVersion());
        }
        if (result.failure() != null) {
            sheet.add("failure", result.failure());
        }
        sheet.addKeys("options", result.options());
        result.settings().properties().forEach(setting -> sheet.addKeys(setting.getKey(), setting.getValue()));
        return sheet;
    }

    static Sheet values(Result result) {
        var sheet = new Sheet(
                "results",
                List.of("name", "value", "uncertainty", "unit", "low", "high", "scatter", "dof", BASIS),
                new ArrayList<>());
        result.values()
                .forEach((name, value) -> sheet.rows.add(List.of(
                        TextNode.valueOf(name),
                        number(value.value()),
                        number(value.uncertainty()),
                        TextNode.valueOf(value.unit()),
                        number(value.low()),
                        number(value.high()),
                        number(value.scatterOnly() ? value.uncertainty() : value.scatter()),
                        number(value.dof()),
                        TextNode.valueOf(
                                value.uncertainty() == null ? "" : value.scatterOnly() ? SCATTER_ONLY : BUDGETED))));
        return sheet;
    }

    static List<Sheet> tables(Result result) {
        return result.tables().entrySet().stream()
                .map(table -> of(table.getKey(), table.getValue()))
                .toList();
    }

    static Sheet warnings(Result result) {
        var sheet = new Sheet("warnings", List.of("code", "message", "severity"), new ArrayList<>());
        result.warnings()
                .forEach(warning -> sheet.add(
                        warning.code(),
                        warning.message(),
                        Objects.requireNonNullElse(warning.severity(), Severity.CAUTION)
                                .toString()));
        return sheet;
    }

    static Sheet inputs(Result result) {
        var sheet = new Sheet("inputs", List.of("type", "name", "checksum"), new ArrayList<>());
        result.inputs().forEach(input -> sheet.add(input.type(), input.name(), input.checksum()));
        return sheet;
    }

    /** The values first, since they are what most readers want. */
    static List<Sheet> all(Result result) {
        List<Sheet> sheets = new ArrayList<>(List.of(values(result), warnings(result), settings(result)));
        sheets.addAll(tables(result));
        sheets.add(inputs(result));
        return sheets;
    }

    /** Some of its columns, under another name. */
    Sheet part(String otherName, List<String> wanted) {
        return new Sheet(
                otherName,
                wanted,
                rows.stream()
                        .map(row -> wanted.stream()
                                .map(heading -> row.get(headings.indexOf(heading)))
                                .toList())
                        .toList());
    }

    private static Sheet of(String name, ResultTable table) {
        List<String> columns = table.columns();
        Optional<String> basis = basisOf(table);
        return new Sheet(
                name,
                Stream.concat(columns.stream().map(table::heading), basis.map(any -> BASIS).stream())
                        .toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(
                                        columns.stream().map(row.cells()::path), basis.map(TextNode::valueOf).stream())
                                .toList())
                        .toList());
    }

    private static Optional<String> basisOf(ResultTable table) {
        List<String> scatterOnly = table.scatterOnly();
        if (table.budgeted().isEmpty()) {
            return scatterOnly.isEmpty() ? Optional.empty() : Optional.of(SCATTER_ONLY);
        }
        return Optional.of(
                scatterOnly.isEmpty()
                        ? BUDGETED
                        : BUDGETED + "; " + SCATTER_ONLY + " for " + String.join(" and ", scatterOnly));
    }

    private static JsonNode number(@Nullable Double number) {
        return number == null ? NullNode.getInstance() : DoubleNode.valueOf(number);
    }

    private void add(String... texts) {
        rows.add(List.of(texts).stream().<JsonNode>map(TextNode::valueOf).toList());
    }

    private void addKeys(String path, JsonNode value) {
        if (value.isObject()) {
            value.properties().forEach(member -> addKeys(path + "." + member.getKey(), member.getValue()));
        } else if (value.path(0).isObject()) {
            for (int i = 0; i < value.size(); i++) {
                rows.add(List.of(
                        TextNode.valueOf(path + "[" + (i + 1) + "]"),
                        TextNode.valueOf(value.path(i).toString())));
            }
        } else {
            rows.add(List.of(TextNode.valueOf(path), value.isArray() ? TextNode.valueOf(value.toString()) : value));
        }
    }
}
