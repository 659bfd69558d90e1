package org.towtank.exports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;

/** The forms in which a result of any kind can be taken away. */
public enum ResultFormat {
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("csv", "text/csv; charset=UTF-8"),
    JSON("json", "application/json"),
    PDF("pdf", "application/pdf"),
    COEFFICIENTS("txt", "text/plain; charset=UTF-8");

    private static final WarningCode SUPERSEDED = WarningCode.probablyWrong("superseded");

    private final String fileEnding;
    private final String mediaType;

    ResultFormat(String fileEnding, String mediaType) {
        this.fileEnding = fileEnding;
        this.mediaType = mediaType;
    }

    public String fileEnding() {
        return fileEnding;
    }

    public String mediaType() {
        return mediaType;
    }

    /**
     * What the log says of a result beyond its content.
     *
     * @param superseded for an approved result that a newer one differs from
     */
    public record Standing(
            Instant computed, boolean isApproved, @Nullable Superseded superseded) {}

    public record Superseded(String newestResult, List<String> because) {}

    public void write(Result result, Standing standing, OutputStream out) throws IOException {
        Superseded superseded = standing.superseded();
        Result shown = superseded == null ? result : warnedOf(superseded, result);
        switch (this) {
            case XLSX -> WorkbookExport.write(shown, out);
            case CSV -> CsvExport.write(shown, out);
            case JSON -> out.write((json(result, superseded) + "\n").getBytes(StandardCharsets.UTF_8));
            case PDF -> new Protocol(shown, standing).write(out);
            case COEFFICIENTS -> CoefficientExport.write(shown, out);
        }
    }

    private static String json(Result result, @Nullable Superseded superseded) throws IOException {
        return superseded == null
                ? result.toJson()
                : Json.MAPPER.writeValueAsString(
                        Json.MAPPER.<ObjectNode>valueToTree(result).putPOJO("superseded", superseded));
    }

    /** As the first of its warnings, which every format shows. */
    private static Result warnedOf(Superseded superseded, Result result) {
        List<Warning> warnings = new ArrayList<>(result.warnings());
        warnings.add(
                0,
                SUPERSEDED.saying(
                        "This approved result is superseded by the newer result %s: %s.",
                        superseded.newestResult(), String.join("; ", superseded.because())));
        return new Result(
                result.format(),
                result.campaign(),
                result.name(),
                result.kind(),
                result.tank(),
                result.id(),
                result.algorithm(),
                result.options(),
                result.settings(),
                result.inputs(),
                result.values(),
                result.tables(),
                result.plots(),
                warnings,
                result.failure(),
                result.sharedVersion(),
                result.sources());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
