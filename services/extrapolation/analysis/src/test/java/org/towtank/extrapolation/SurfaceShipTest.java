package org.towtank.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.extrapolation.Campaigns.cell;
import static org.towtank.extrapolation.Campaigns.suspects;
import static org.towtank.extrapolation.Campaigns.value;
import static org.towtank.extrapolation.Campaigns.warnings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;
import org.towtank.files.LocalAnalysis;

/** Validation against a hull with 1 + k = 1.2 and waves of 0.1·Fr⁴. Figures are worked apart from this code. */
class SurfaceShipTest {
    private static final double[] SPEEDS = {0.7, 0.85, 1.0, 1.15, 1.3, 1.45, 1.6, 1.75, 1.9};
    private static final String KEYS = """
            model: {length: 4.5, wettedArea: 4, sectionArea: 0.15}
            basin: {width: 4, depth: 2}
            water: {temperature: 15}
            ship: {scale: 25, water: {type: sea, temperature: 15}, frontalArea: 250, knots: [15]}
            options: {methods: [ittc78, ittc57]}
            """;

    @TempDir
    Path folder;

    @Test
    void bothMethodsGiveTheWorkedExampleBetweenTestedSpeeds() {
        Result result = analyse(KEYS, points(SPEEDS));

        assertThat(warnings(result)).containsExactly("no-allowance");
        assertThat(value(result, "formFactor")).isCloseTo(1.2, within(1e-6));
        assertThat(cell(result, "ship", 0, "resistance")).isCloseTo(212315.6, withinPercentage(0.02));
        assertThat(cell(result, "ship", 1, "resistance")).isCloseTo(193870.2, withinPercentage(0.02));
        assertThat(cell(result, "comparison", 0, "resistanceDifference")).isCloseTo(-8.688, within(0.03));
    }

    @Test
    void aGivenAllowanceTakesThePlaceOfTheFormula() {
        Result result = analyse(KEYS.replace("ittc57]", "ittc57], allowance: -0.0001"), points(SPEEDS));

        assertThat(result.rows("ship")).allMatch(row -> row.number("CAllowance").orElseThrow() == -0.0001);
    }

    @Test
    void reportsTheTestedSpeedsAscendingWithRepeatsJoined() {
        Result result = analyse(KEYS.replace(", knots: [15]", "").replace("ittc78, ", ""), points(1.5, 1.0, 1.5002));

        assertThat(result.rows("ship")).hasSize(2);
        assertThat(cell(result, "ship", 0, "knots")).isCloseTo(9.719, within(0.001));
        assertThat(cell(result, "ship", 1, "knots")).isCloseTo(14.580, within(0.001));
    }

    @Test
    void neverGoesBeyondTheTestedSpeeds() {
        Result result = analyse(KEYS.replace("[15]", "[5, 15, 19], thrusts: [10, 212315.6, 9000000]"), points(SPEEDS));

        assertThat(result.rows("ship")).hasSize(2);
        assertThat(result.rows("speeds")).hasSize(2);
        assertThat(cell(result, "speeds", 0, "knots")).isCloseTo(15, within(0.005));
        assertThat(result.warnings().stream()
                        .filter(each -> each.code().equals("outside-tested-range"))
                        .map(each -> each.message())
                        .collect(Collectors.joining()))
                .contains("ittc78 at 5.000 kn", "ittc57 at 19.00 kn", "ittc78 at 10.0000 N", "ittc57 at 9.00000e+06 N");
    }

    @Test
    void withoutSlowPointsOnlyIttc57Answers() {
        Result result = analyse(KEYS, points(1.45, 1.6, 1.75));

        assertThat(warnings(result)).contains("no-form-factor");
        assertThat(result.rows("ship")).extracting(row -> row.text("method")).containsExactly("ittc57");
    }

    @ParameterizedTest
    @CsvSource({"schuster, 1.9447662", "tamura, 1.9319547"})
    void blockageRaisesTheSpeedBeforeAllElse(String formula, double corrected) {
        Result result =
                analyse(KEYS.replace("[ittc78, ittc57]", "[ittc57], blockage: " + formula), points(1.0, 1.9, 4.5));

        assertThat(cell(result, "coefficients", 1, "speed")).isCloseTo(corrected, within(1e-6));
        assertThat(cell(result, "coefficients", 1, "CT"))
                .isCloseTo(cell(result, "points", 1, "CT") * Math.pow(1.9 / corrected, 2), withinPercentage(1e-3));
        assertThat(result.rows("coefficients"))
                .as("without the supercritical point")
                .hasSize(2);
    }

    @Test
    void eachPointHasItsOwnWater() {
        String warm = Arrays.stream(SPEEDS)
                .mapToObj(v -> point(v, force(v, 997.0476, 0.89266e-6) + ", temperature: 25"))
                .collect(Collectors.joining());

        assertThat(cell(analyse(KEYS, warm), "ship", 0, "resistance")).isCloseTo(212315.6, withinPercentage(0.02));
    }

    @Test
    void marksAWildPointButNotItsNeighbours() {
        String points = points(0.7, 0.85, 1.0, 1.15, 1.3, 1.6, 1.75, 1.9) + point(1.45, "" + 1.07 * force(1.45));

        assertThat(suspects(analyse(KEYS, points))).containsExactly("point-9");
    }

    @Test
    void leavesOutPointsThatHaveNoCoefficient() {
        Result result = analyse(KEYS, points(SPEEDS) + point(0, "0.01") + point(1.2, "-3"));

        assertThat(result.rows("points")).hasSize(SPEEDS.length);
        assertThat(warnings(result)).contains("point-unusable");
        assertThat(analyse(KEYS, point(0, "0")).failure()).contains("at rest");
    }

    @Test
    void theShipsUncertaintyIsThatOfThePointsScatter() {
        var random = new Random(7);
        String keys = KEYS.replace("[15]", "[" + 1.6 * 5 * 3600 / 1852 + "]");
        double truth = cell(analyse(keys, points(SPEEDS)), "ship", 0, "resistance");
        double squaredErrors = 0;
        double variances = 0;
        for (int campaign = 0; campaign < 100; campaign++) {
            Result result = analyse(
                    keys,
                    Arrays.stream(SPEEDS)
                            .mapToObj(v -> point(v, "" + force(v) * (1 + 0.005 * random.nextGaussian())))
                            .collect(Collectors.joining()));
            squaredErrors += Math.pow(cell(result, "ship", 0, "resistance") - truth, 2);
            variances += Math.pow(cell(result, "ship", 0, "resistanceUncertainty"), 2);
        }

        assertThat(Math.sqrt(squaredErrors / variances)).isBetween(0.8, 1.2);
    }

    @Test
    void theManualsExamplesRunWithoutWarnings() {
        Result ship = LocalAnalysis.of(Path.of("../../../docs/examples/resistance/campaign.yaml"))
                .get(0);
        Result body = LocalAnalysis.of(Path.of("../../../docs/examples/resistance/submerged.yaml"))
                .get(0);

        assertThat(ship.warnings()).isEmpty();
        assertThat(value(ship, "formFactor")).isCloseTo(1.2, within(0.01));
        assertThat(body.warnings()).isEmpty();
        assertThat(value(body, "CAppendages")).isCloseTo(0.0007, within(2e-5));
    }

    private Result analyse(String keys, String points) {
        return Campaigns.analyse(folder, keys + "points:" + points);
    }

    private static String points(double... speeds) {
        return Arrays.stream(speeds).mapToObj(v -> point(v, "" + force(v))).collect(Collectors.joining());
    }

    private static String point(double speed, String resistance) {
        return "\n  - {speed: " + speed + ", resistance: " + resistance + "}";
    }

    private static double force(double v) {
        return force(v, 999.1026, 1.1386e-6);
    }

    private static double force(double v, double density, double viscosity) {
        double friction = 0.075 / Math.pow(Math.log10(v * 4.5 / viscosity) - 2, 2);
        return (1.2 * friction + 0.1 * Math.pow(v * v / (9.80665 * 4.5), 2)) * density / 2 * v * v * 4;
    }
}
