package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultValue;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.StudentT;

/**
 * The one shape of every kind's result. Its JSON form is what the API serves and the log keeps.
 *
 * @param format the version of this JSON form
 * @param settings the campaign's other keys as they were used, edits included
 * @param failure why the data determine nothing; null on success
 * @param sharedVersion of the code that all analyses share
 */
public record Result(
        int format,
        String campaign,
        String name,
        String kind,
        String tank,
        String id,
        Algorithm algorithm,
        JsonNode options,
        JsonNode settings,
        List<Input> inputs,
        Map<String, Value> values,
        Map<String, ResultTable> tables,
        List<Plot> plots,
        List<Warning> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String failure,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int sharedVersion,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Source> sources) {
    public static final int FORMAT = 1;

    public Result {
        sources = sources == null ? List.of() : sources;
    }

    /** As 0.1.0 made them, with no version of the shared code and no budget. */
    public Result(
            int format,
            String campaign,
            String name,
            String kind,
            String tank,
            String id,
            Algorithm algorithm,
            JsonNode options,
            JsonNode settings,
            List<Input> inputs,
            Map<String, Value> values,
            Map<String, ResultTable> tables,
            List<Plot> plots,
            List<Warning> warnings,
            @Nullable String failure) {
        this(
                format, campaign, name, kind, tank, id, algorithm, options, settings, inputs, values, tables, plots,
                warnings, failure, 0, List.of());
    }

    /**
     * @param type run, points, zero, edit, calibration or result
     * @param checksum of the data; for a calibration or a result, the result's id
     */
    public record Input(String type, String name, String checksum) {
        /** Whether it is another campaign's result. The name is then that campaign's id. */
        public boolean namesResult() {
            return type.equals("calibration") || type.equals("result");
        }
    }

    /**
     * The results of 0.1.0 have only a value, its scatter as the uncertainty, and a unit.
     *
     * @param uncertainty the combined standard uncertainty
     * @param scatter the part of it that the data's own scatter gives; null if they can't tell it
     * @param dof its effective degrees of freedom; null if they are infinite
     * @param low with {@code high}, the 95 % interval
     */
    public record Value(
            double value,
            @Nullable Double uncertainty,
            String unit,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double scatter,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double dof,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double low,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double high) {

        public Value(double value, @Nullable Double uncertainty, String unit) {
            this(value, uncertainty, unit, null, null, null, null);
        }

        static Value of(Estimate estimate, String unit) {
            double value = estimate.value();
            Double uncertainty = estimate.uncertainty();
            if (uncertainty == null || !Double.isFinite(uncertainty) || estimate.isExact()) {
                return new Value(value, null, unit);
            }
            List<Estimate.Part> parts = estimate.partsOrOwn();
            List<Estimate.Part> scattered =
                    parts.stream().filter(part -> part.source().isScatter()).toList();
            double scatter = scattered.size() == parts.size()
                    ? uncertainty
                    : Math.sqrt(scattered.stream()
                            .mapToDouble(Estimate.Part::variance)
                            .sum());
            double dof = estimate.degreesOfFreedom();
            double half = StudentT.coverageFactor(dof) * uncertainty;
            return new Value(
                    value,
                    uncertainty,
                    unit,
                    scattered.isEmpty() ? null : scatter,
                    Double.isFinite(dof) ? dof : null,
                    value - half,
                    value + half);
        }

        /** Whether its uncertainty holds nothing but the data's scatter, and so is not the whole. */
        public boolean scatterOnly() {
            return uncertainty != null && (low == null || uncertainty.equals(scatter));
        }
    }

    /**
     * One source of uncertainty, in the form in which it is carried to the results that rest on this one.
     *
     * @param name as in the budget
     * @param id the same in every result that the source reaches
     * @param size as it was declared; empty if it was estimated from data
     * @param dof null if they are infinite
     * @param moves for each of its independent errors, how far one standard deviation moves each answer
     */
    public record Source(
            String name, String id, String size, @Nullable Double dof, List<Map<String, Double>> moves) {}

    public static Result fromJson(String document) {
        try {
            return Json.MAPPER.readValue(document, Result.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String toJson() {
        try {
            return Json.MAPPER.writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ResultComputed toEvent(long atEpochMillis) {
        Map<String, ResultValue> typed = new LinkedHashMap<>();
        values.forEach(
                (key, value) -> typed.put(key, new ResultValue(value.value(), value.uncertainty(), value.unit())));
        return new ResultComputed(
                campaign, id, kind, algorithm.name(), algorithm.version(), failure, typed, toJson(), atEpochMillis);
    }

    /** Empty if the result has no such table. */
    public List<ResultTable.Row> rows(String table) {
        ResultTable found = tables.get(table);
        return found == null ? List.of() : found.rows();
    }

    /** Whether any answer's uncertainty holds more than scatter. */
    public boolean hasBudget() {
        return values.values().stream().anyMatch(value -> value.uncertainty != null && !value.scatterOnly())
                || tables.values().stream().anyMatch(table -> !table.budgeted().isEmpty());
    }

    /** The same origin with other numbers. */
    public Result with(Map<String, Value> otherValues, Map<String, ResultTable> otherTables) {
        return new Result(
                format,
                campaign,
                name,
                kind,
                tank,
                id,
                algorithm,
                options,
                settings,
                inputs,
                otherValues,
                otherTables,
                plots,
                warnings,
                failure,
                sharedVersion,
                sources);
    }

    /** A value by its name, or a table's cell by one such as {@code ship#1.resistance}, with its interval. */
    public Optional<Value> answer(String name) {
        return Optional.ofNullable(values.get(name))
                .or(() -> CellName.parse(name)
                        .flatMap(cell -> Optional.ofNullable(tables.get(cell.table()))
                                .filter(table -> cell.row() < table.rows().size())
                                .flatMap(table -> table.answer(table.rows().get(cell.row()), cell.column()))));
    }
}
