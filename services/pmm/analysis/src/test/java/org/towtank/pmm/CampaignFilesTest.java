package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;
import org.towtank.files.LocalAnalysis;
import org.towtank.numerics.Refusal;

/** From files to the result, through the stored form of the reductions. */
class CampaignFilesTest {
    private static final Path EXAMPLE = Path.of("../../../docs/examples/pmm");

    @TempDir
    Path folder;

    /** Validation: tables 1 and 2 of Wang, Ma, Xie and Wu, Computer Measurement &amp; Control 32(2), 2024. */
    @Test
    void thePublishedDriftTestGivesThePublishedDerivatives() throws IOException {
        Files.writeString(folder.resolve("drift.csv"), """
                drift,X,Y,N
                -30,-5.129,-38.132,-23.846
                -20,-4.005,-17.996,-12.044
                -15,-3.509,-11.207,-8.477
                -10,-3.057,-5.859,-5.411
                -5,-2.635,-2.033,-2.898
                0,-2.421,-0.151,-0.152
                5,-2.484,1.66,2.732
                10,-2.818,5.113,5.258
                15,-3.134,10.281,8.331
                20,-3.625,16.851,11.852
                30,-4.267,36.202,23.309
                """);

        Result result = analyse("""
                model: {length: 2.485}
                water: {temperature: 21}
                options: {algorithm: fourier}
                points: [{file: drift.csv, speed: 1.017}]
                """);

        assertThat(result.values()).containsOnlyKeys("Xuu", "Xvv", "Yv", "Yv|v|", "Nv", "Nv|v|");
        Map.of("Xuu", -0.00076, "Xvv", -0.00387, "Yv", -0.00199, "Nv", -0.00231, "Nv|v|", -0.00710)
                .forEach((name, printed) ->
                        assertThat(value(result, name)).as(name).isCloseTo(printed, within(5e-6)));
        assertThat(value(result, "Yv|v|")).isCloseTo(-0.0424, within(5e-5));
        // These residuals grow with the load, which the classical formula does not heed.
        assertThat(result.values().get("Yv").uncertainty())
                .isCloseTo(classicalUncertaintyOfYv(result), withinPercentage(2));
        assertThat(result.rows("points").get(0).text("point")).isEqualTo("drift#1");
        assertThat(result.warnings()).isEmpty();
    }

    /** The expected values are those that the example's data were simulated with. */
    @Test
    void theExampleRuns() {
        Result result = LocalAnalysis.of(EXAMPLE.resolve("campaign.yaml")).get(0);

        Map.of("Yv", -0.015, "Yvdot", -0.011, "Nv", -0.004, "Nr", -0.0026)
                .forEach((name, truth) ->
                        assertThat(value(result, name)).as(name).isCloseTo(truth, withinPercentage(1)));
        assertThat(result.warnings()).extracting(Warning::code).containsOnly("few-amplitudes");
    }

    @Test
    void aReportedWindowCanBeGivenBack() throws IOException {
        Files.copy(EXAMPLE.resolve("sway-0.30.csv"), folder.resolve("sway.csv"));
        String campaign = """
                model: {length: 3, mass: 160}
                water: {temperature: 18}
                runs: [{file: sway.csv, speed: 1.2%s}]
                """;
        ResultTable.Row found = analyse(campaign.replace("%s", "")).rows("runs").get(0);

        String window = ", window: [" + found.text("from") + ", " + found.text("to") + "]";
        ResultTable.Row again =
                analyse(campaign.replace("%s", window)).rows("runs").get(0);
        ResultTable.Row narrowed = analyse(campaign.replace("%s", ", window: [3, 16.4]"))
                .rows("runs")
                .get(0);

        assertThat(List.of(found, again, narrowed))
                .extracting(row -> row.text("periods"))
                .containsExactly("2", "2", "1");
        assertThat(narrowed.number("from").orElseThrow()).isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            points: [{speed: 1, Y: 2, N: 3}]                                | drift
            points: [{drift: 5, Y: 2, N: 3}]                                | speed
            points: [{drift: 5, speed: 1, Y: 2}]                            | N
            runs: [{file: loads.csv, speed: 1, test: sway}]                 | no column y
            runs: [{file: loads.csv, speed: 1, test: yaw, amplitude: 0.2}]  | model.yawInertia
            """)
    void whatIsMissingIsRefusedBeforeAnythingIsStored(String entry, String named) throws IOException {
        Files.writeString(folder.resolve("loads.csv"), "t,Y,N\n0,1,2\n1,2,3\n2,3,4\n");

        assertThatThrownBy(() -> analyse("model: {length: 3, mass: 160}\nwater: {temperature: 18}\n" + entry))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(named);
    }

    /** The textbook formula for a fit of two terms. */
    private static double classicalUncertaintyOfYv(Result result) {
        double[] sums = new double[4];
        for (ResultTable.Row row : result.rows("points")) {
            double v = Math.abs(row.number("v'").orElseThrow());
            sums[0] += Math.pow(row.number("residualY").orElseThrow(), 2);
            sums[1] += Math.pow(v, 2);
            sums[2] += Math.pow(v, 3);
            sums[3] += Math.pow(v, 4);
        }
        return Math.sqrt(sums[0] / (11 - 2) * sums[3] / (sums[1] * sums[3] - sums[2] * sums[2]));
    }

    private Result analyse(String keys) throws IOException {
        return LocalAnalysis.of(Files.writeString(folder.resolve("campaign.yaml"), "kind: pmm\n" + keys))
                .get(0);
    }

    private static double value(Result result, String name) {
        return result.values().get(name).value();
    }
}
