package org.towtank.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Locale;
import org.towtank.campaign.result.Result;

/** The forms in which a result of any kind can be taken away. */
public enum ResultFormat {
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("csv", "text/csv; charset=UTF-8"),
    JSON("json", "application/json"),
    PDF("pdf", "application/pdf"),
    COEFFICIENTS("txt", "text/plain; charset=UTF-8");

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

    /** What the log says of a result beyond its content. */
    public record Standing(Instant computed, boolean isApproved) {}

    public void write(Result result, Standing standing, OutputStream out) throws IOException {
        switch (this) {
            case XLSX -> WorkbookExport.write(result, out);
            case CSV -> CsvExport.write(result, out);
            case JSON -> out.write((result.toJson() + "\n").getBytes(StandardCharsets.UTF_8));
            case PDF -> new Protocol(result, standing).write(out);
            case COEFFICIENTS -> CoefficientExport.write(result, out);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
