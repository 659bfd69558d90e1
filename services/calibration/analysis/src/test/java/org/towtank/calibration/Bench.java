package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.journal.Submission;
import org.towtank.files.CampaignLoader;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** A folder of campaign files and a tank to submit them to. */
final class Bench {
    private final Path folder;
    private final Catalogue catalogue = Catalogue.installed();
    private final LocalTank tank = new LocalTank(catalogue, TankId.MAIN);

    Bench(Path folder) {
        this.folder = folder;
    }

    Path write(String name, CharSequence text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Submits a campaign of these lines. */
    Result submit(String id, String kind, String... lines) {
        Path file = write(id + ".yaml", "id: " + id + "\nkind: " + kind + "\n" + String.join("\n", lines));
        for (Submission submission : new CampaignLoader(catalogue, null, note -> {}).load(file)) {
            var unused = tank.submit(submission);
        }
        return current(id);
    }

    /** Submits the campaign {@code rakes}, which calibrates the five-hole probe of seed 1 as A. */
    Result calibrateOne(String... keys) {
        write(
                "rig.csv",
                new RigTable()
                        .turns("A", new SimulatedProbe(1, 0.3), 0, 0, 5, 10, 15, 20, 25)
                        .toString());
        return submit(
                "rakes",
                "probe-calibration",
                RigTable.WATER,
                "points: rig.csv",
                "probes: {id: A, holes: 5}",
                String.join("\n", keys));
    }

    Result current(String id) {
        return tank.result(new CampaignId(id)).orElseThrow();
    }

    static String line(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    static double value(Result result, String name) {
        assertThat(result.failure()).isNull();
        return result.values().get(name).value();
    }

    static double[] column(Result result, String table, String column) {
        assertThat(result.failure()).isNull();
        return result.rows(table).stream()
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    static double number(ResultTable.Row row, String column) {
        return row.number(column).orElseThrow();
    }

    /** The rows that have these cells, given as column, text, column, text… */
    static List<ResultTable.Row> rows(Result result, String table, String... cells) {
        assertThat(result.failure()).isNull();
        List<ResultTable.Row> rows = result.rows(table);
        for (int i = 0; i < cells.length; i += 2) {
            int at = i;
            rows = rows.stream()
                    .filter(row -> row.text(cells[at]).equals(cells[at + 1]))
                    .toList();
        }
        return rows;
    }

    static String warning(Result result, String code) {
        return result.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .collect(Collectors.joining(" "));
    }
}
