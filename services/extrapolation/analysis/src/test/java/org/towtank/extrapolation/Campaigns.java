package org.towtank.extrapolation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.files.LocalAnalysis;

/** Analyses campaigns that are written in a test, and reads their results. */
final class Campaigns {
    private Campaigns() {}

    static Result analyse(Path folder, String keys) {
        try {
            Path file = Files.writeString(folder.resolve("campaign.yaml"), "name: test\nkind: resistance\n" + keys);
            return LocalAnalysis.of(file).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double cell(Result result, String table, int row, String column) {
        return result.rows(table).get(row).number(column).orElseThrow();
    }

    static double value(Result result, String name) {
        return result.values().get(name).value();
    }

    static List<String> warnings(Result result) {
        return result.warnings().stream().map(Warning::code).distinct().toList();
    }

    static List<String> suspects(Result result) {
        return result.rows("points").stream()
                .filter(row -> row.text("suspect").equals("true"))
                .map(row -> row.text("point"))
                .toList();
    }
}
