package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultValue;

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
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int sharedVersion) {
    public static final int FORMAT = 1;

    /** As 0.1.0 made them, with no version of the shared code. */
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
                warnings, failure, 0);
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

    /** @param uncertainty one standard deviation */
    public record Value(double value, @Nullable Double uncertainty, String unit) {}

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
}
