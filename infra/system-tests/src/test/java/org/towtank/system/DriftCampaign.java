package org.towtank.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a static drift test of a hull whose derivatives are known, in closed form and without noise. */
public final class DriftCampaign {
    public static final double YV = -0.02;
    public static final double NV = -0.008;

    private static final double LENGTH = 2;
    private static final double FORCE_SCALE = 0.5 * 1000 * LENGTH * LENGTH;

    private DriftCampaign() {}

    /** @param moreKeys lines to add to the campaign file */
    public static Path write(Path folder, String name, String moreKeys) {
        return write(folder, name, moreKeys, "Y [N]", 1);
    }

    /** @param perNewton what the Y column holds for one newton */
    public static Path write(Path folder, String name, String moreKeys, String headerOfY, double perNewton) {
        var table = new StringBuilder("drift," + headerOfY + ",N\n");
        for (int drift = -12; drift <= 12; drift += 3) {
            double v = -Math.sin(Math.toRadians(drift));
            double y = FORCE_SCALE * (YV * v - 0.05 * v * Math.abs(v));
            double n = FORCE_SCALE * LENGTH * (NV * v - 0.004 * v * Math.abs(v));
            table.append(String.format(Locale.ROOT, "%d,%.9f,%.9f%n", drift, y * perNewton, n));
        }
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve("drift.csv"), table);
            return Files.writeString(folder.resolve("campaign.yaml"), """
                    name: '%s'
                    kind: pmm
                    model: {length: 2, mass: 30}
                    water: {density: 1000}
                    points: [{file: drift.csv, speed: 1}]
                    %s
                    """.formatted(name, moreKeys));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
