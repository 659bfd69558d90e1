package org.towtank.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.extrapolation.Campaigns.cell;
import static org.towtank.extrapolation.Campaigns.suspects;
import static org.towtank.extrapolation.Campaigns.value;
import static org.towtank.extrapolation.Campaigns.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.Result;

/** Validation against forces that are made from known coefficients. */
class SubmergedTest {
    private static final double[] PLATEAU = {1.02, 1.06, 1.1, 1.14, 1.18};
    private static final String KEYS = """
            model: {length: 5, beam: 0.5, wettedArea: 7, appendageArea: 0.8, depth: 1.5}
            water: {density: 1000, viscosity: 1.0e-6}
            ship: {scale: 16, water: {density: 1025, viscosity: 1.2e-6}, knots: [20], thrusts: [250000]}
            options: {methods: [krylov, ensta], roughness: 0.0003, openings: 0.0001}
            """;
    private static final String BARE = points("bare", froude -> 0.0004, PLATEAU);
    private static final String APPENDED = points("appended", froude -> 0.0011, PLATEAU);

    @TempDir
    Path folder;

    /** Expected values worked from the formulas apart from this code. */
    @Test
    void bothMethodsGiveTheWorkedExample() {
        Result result = analyse(KEYS, BARE + APPENDED + points("bare", froude -> 0.002, 0.5, 0.99, 1.21));

        assertThat(warnings(result)).isEmpty();
        assertThat(value(result, "CRBare")).isCloseTo(0.0004, within(1e-12));
        assertThat(value(result, "CAppendages")).isCloseTo(0.0007, within(1e-12));
        assertThat(value(result, "formFactor")).isCloseTo(1.054434, within(1e-6));
        assertThat(cell(result, "ship", 0, "resistance")).isCloseTo(293276.1, within(1.0));
        assertThat(cell(result, "ship", 1, "resistance")).isCloseTo(310121.4, within(1.0));
        assertThat(cell(result, "ship", 0, "power")).isCloseTo(293276.1 * 20 * 1852 / 3600, within(10.0));
    }

    @Test
    void theSpeedAtAThrustHasThatResistance() {
        double knots = cell(analyse(KEYS, BARE + APPENDED), "speeds", 1, "knots");
        Result atThatSpeed = analyse(KEYS.replace("[20]", "[" + knots + "]"), BARE + APPENDED);

        assertThat(cell(atThatSpeed, "ship", 1, "resistance")).isCloseTo(250_000, within(0.01));
    }

    @Test
    void waveAndStrutResistanceComeOffInEnstaOnly() {
        String point = "\n  - {configuration: appended, speed: 7.7, resistance: %s}";
        Result plain = analyse(KEYS, BARE + point.formatted("700"));
        Result corrected = analyse(KEYS, BARE + point.formatted("750, waveResistance: 20, strutResistance: 30"));

        assertThat(value(corrected, "CREnsta")).isEqualTo(value(plain, "CREnsta"));
        assertThat(value(corrected, "CAppendages")).isGreaterThan(value(plain, "CAppendages"));
    }

    @Test
    void eachMethodGivesWhatItsPointsAllow() {
        Result noBare = analyse(KEYS, APPENDED);
        Result noAppended = analyse(KEYS, BARE);
        Result noPlateau = analyse(KEYS, (BARE + APPENDED).replaceAll("speed: \\d", "speed: 4"));

        assertThat(warnings(noBare)).containsExactly("no-bare");
        assertThat(noBare.rows("ship")).extracting(row -> row.text("method")).containsExactly("ensta");
        assertThat(warnings(noAppended)).containsExactly("no-appended");
        assertThat(noAppended.values()).containsOnlyKeys("CRBare", "affinity");
        assertThat(warnings(noPlateau)).containsExactly("no-plateau");
        assertThat(noPlateau.tables()).containsOnlyKeys("points", "coefficients");
    }

    @Test
    void warnsOfTestsOutsideTheMethodsValidity() {
        String keys = KEYS.replace("depth: 1.5", "depth: 1")
                .replace("1.0e-6", "2.0e-6")
                .replace(", appendageArea: 0.8", "")
                .replace(", openings: 0.0001", "");

        assertThat(warnings(analyse(keys, BARE + APPENDED)))
                .contains("shallow-model", "low-reynolds", "no-appendage-area", "no-allowance");
        assertThat(warnings(analyse(KEYS, APPENDED + points("bare", froude -> 0.0016 - 0.001 * froude, PLATEAU))))
                .containsExactly("plateau-not-flat");
    }

    @Test
    void marksAPointOffThePlateau() {
        Result result = analyse(KEYS, BARE + APPENDED + points("bare", froude -> 0.0006, 1.12));

        assertThat(suspects(result)).containsExactly("point-11");
    }

    @Test
    void theSpeedIsDrawnAgainstTheResistanceForEachMethod() {
        Plot plot = analyse(KEYS, BARE + APPENDED).plots().stream()
                .filter(each -> each.id().equals("ship-speed"))
                .findFirst()
                .orElseThrow();
        Series krylov = plot.series().get(0);

        assertThat(plot.series()).extracting(Series::name).containsExactly("krylov", "ensta");
        assertThat(krylov.x().get(krylov.x().size() - 1)).isCloseTo(293.276, within(0.001));
        assertThat(krylov.y().get(krylov.y().size() - 1)).isEqualTo(20);
    }

    @Test
    void namesTheSlipsOfASubmergedTest() {
        String swapped = BARE.replace("bare", "appended") + APPENDED.replace("appended", "bare");

        assertThat(warnings(analyse(KEYS, swapped))).contains("implausible", "negative-coefficient");
        for (String keys : List.of(
                KEYS.replace("250000", "250"),
                KEYS.replace("scale: 16", "scale: 0.0625"),
                KEYS.replace("depth: 1.5", "depth: 150"))) {
            assertThat(warnings(analyse(keys, BARE + APPENDED))).as(keys).contains("implausible");
        }
        for (String column : List.of("strutResistance: -30", "resistanceUncertainty: 400")) {
            assertThat(warnings(analyse(
                            KEYS,
                            BARE
                                    + APPENDED.replace("}", ", " + column + "}")
                                    + BARE.replace("}", ", " + column + "}"))))
                    .as(column)
                    .containsExactly("implausible");
        }
    }

    @Test
    void aMissingKeyStopsOnlyTheMethodThatNeedsIt() {
        String noBeam = KEYS.replace("beam: 0.5, ", "");

        assertThat(warnings(analyse(noBeam, BARE + APPENDED))).containsExactly("missing-key");
        assertThat(analyse(noBeam.replace("krylov, ", ""), APPENDED).failure()).contains("model.beam");
    }

    @Test
    void refusesMalformedKeys() {
        assertThatThrownBy(() -> analyse(KEYS, BARE.replace("bare", "naked"))).hasMessageContaining("bare or appended");
        assertThatThrownBy(() -> analyse(KEYS.replace("0.0003", "0.3"), BARE))
                .hasMessageContaining("options.roughness");
        assertThatThrownBy(() -> analyse(KEYS.replaceAll("options.*", ""), BARE))
                .hasMessageContaining("options");
    }

    @Test
    void theShipsUncertaintyIsThatOfThePointsScatter() {
        var random = new Random(5);
        double truth = cell(analyse(KEYS, BARE + APPENDED), "ship", 0, "resistance");
        double squaredErrors = 0;
        double variances = 0;
        for (int campaign = 0; campaign < 100; campaign++) {
            Result result = analyse(
                    KEYS,
                    points("bare", froude -> 0.0004 + 2e-5 * random.nextGaussian(), PLATEAU)
                            + points("appended", froude -> 0.0011 + 1e-5 * random.nextGaussian(), PLATEAU));
            squaredErrors += Math.pow(cell(result, "ship", 0, "resistance") - truth, 2);
            variances += Math.pow(cell(result, "ship", 0, "resistanceUncertainty"), 2);
        }

        assertThat(Math.sqrt(squaredErrors / variances)).isBetween(0.8, 1.2);
    }

    @Test
    void aWholeRecordOfEitherSignCountsAsOnePoint() throws IOException {
        var record = new StringBuilder("t,speed,resistance\n");
        for (int i = 0; i < 500; i++) {
            double share = Math.min(1, Math.min(i, 499 - i) / 100.0);
            record.append(i / 20.0 + "," + -7.7 * share + "," + -(700 * share * share + (share < 1 ? 300 : 0)) + "\n");
        }
        Files.writeString(folder.resolve("tow.csv"), record);
        Result result = Campaigns.analyse(folder, KEYS + "runs: [{file: tow.csv, configuration: appended}]");

        assertThat(warnings(result)).contains("sign");
        assertThat(cell(result, "runs", 0, "from")).isBetween(5.0, 8.0);
        assertThat(cell(result, "runs", 0, "to")).isBetween(17.0, 20.0);
        assertThat(cell(result, "points", 0, "resistance")).isCloseTo(700, withinPercentage(1e-4));
    }

    private Result analyse(String keys, String points) {
        return Campaigns.analyse(folder, keys + "points:" + points);
    }

    private static String points(String configuration, DoubleUnaryOperator residuary, double... froudes) {
        return Arrays.stream(froudes)
                .mapToObj(froude -> {
                    double v = froude * Math.sqrt(9.80665 * 5);
                    double total = 0.455 / Math.pow(Math.log10(v * 5e6), 2.58) + residuary.applyAsDouble(froude);
                    return "\n  - {configuration: %s, speed: %s, resistance: %s}"
                            .formatted(configuration, v, total * 500 * v * v * 7);
                })
                .collect(Collectors.joining());
    }
}
