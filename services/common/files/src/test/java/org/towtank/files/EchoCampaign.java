package org.towtank.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.schemas.TankId;

/** Writes the files of an {@link EchoAnalysis} campaign, and analyses them as the command does. */
record EchoCampaign(Path folder) {
    static final Catalogue CATALOGUE = new Catalogue(List.of(new EchoAnalysis()), List.of());

    void write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).resolveSibling(""));
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** At 50 Hz, with a column {@code t} before those of the header. */
    void record(String name, double from, double to, String header, DoubleUnaryOperator... columns) {
        var text = new StringBuilder("t," + header + "\n");
        for (long tick = Math.round(50 * from); tick < 50 * to; tick++) {
            text.append(tick / 50.0);
            for (DoubleUnaryOperator column : columns) {
                text.append(',').append(column.applyAsDouble(tick / 50.0));
            }
            text.append('\n');
        }
        write(name, text.toString());
    }

    Result analyse(String keys) {
        write("campaign.yaml", "kind: echo\n" + keys);
        return analyse();
    }

    Result analyse() {
        var loader = new CampaignLoader(CATALOGUE, null, note -> {});
        return new LocalTank(CATALOGUE, TankId.MAIN)
                .submit(loader.load(folder.resolve("campaign.yaml")).get(0))
                .get(0);
    }

    /** NaN where a point lacks it. */
    static double[] column(Result result, String name) {
        return result.rows("points").stream()
                .mapToDouble(row -> row.number(name).orElse(Double.NaN))
                .toArray();
    }

    static List<String> names(Result result) {
        return result.rows("points").stream().map(row -> row.text("point")).toList();
    }

    static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }
}
