package org.towtank.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.extrapolation.Campaigns.cell;
import static org.towtank.extrapolation.Campaigns.value;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;

/**
 * Validation against M. A. Sokolov, "Comparison of extrapolation procedures for submarine towing test data",
 * Transactions of the Krylov State Research Centre 1(403), 2023, 99–106: its table 1, conditions and findings.
 */
class SokolovTest {
    /** L, B, bare wetted area, and 10³ times C_R bare, C_R appended, C_F and C_A, at Fr = 1.1. */
    private static final double[][] MODELS = {
        {6.370, 0.503, 9.985, 0.270, 0.930, 2.333, 0.660},
        {5.546, 0.486, 8.112, 0.410, 0.890, 2.405, 0.480},
        {4.933, 0.433, 6.733, 0.220, 0.980, 2.468, 0.760},
        {5.560, 0.503, 8.520, 0.350, 1.190, 2.403, 0.840},
        {5.560, 0.503, 8.520, 0.350, 1.200, 2.403, 0.850},
        {5.192, 0.479, 7.115, 0.388, 1.041, 2.440, 0.653},
        {5.554, 0.531, 9.379, 0.320, 0.875, 2.404, 0.555},
        {4.870, 0.483, 6.687, 0.300, 0.800, 2.475, 0.500},
        // Printed with C_F = 2.230, which no Reynolds number near its neighbours' gives.
        {4.846, 0.483, 6.972, 0.345, 0.795, 2.478, 0.450},
        {4.864, 0.544, 7.832, 0.345, 0.950, 2.476, 0.605},
        {4.957, 0.580, 8.093, 0.500, 1.240, 2.465, 0.740},
        {4.771, 0.579, 7.450, 0.410, 1.430, 2.486, 1.020},
        {4.724, 0.607, 7.314, 0.520, 1.390, 2.492, 0.870},
        {3.320, 0.750, 5.573, 1.200, 2.220, 2.699, 1.020}
    };

    private static List<Result> results;

    @BeforeAll
    static void turnTheTableBackIntoForces(@TempDir Path folder) {
        results = Arrays.stream(MODELS)
                .map(model -> {
                    double speed = 1.1 * Math.sqrt(9.80665 * model[0]);
                    double perThousandth = 1e-3 * 1000 / 2 * speed * speed * model[2];
                    return Campaigns.analyse(folder, """
                            model: {length: %s, beam: %s, wettedArea: %s}
                            water: {density: 1000, viscosity: 1.054e-6}
                            ship: {scale: 20, water: {density: 1026, viscosity: 1.187e-6}, knots: [25]}
                            options: {methods: [ensta, krylov], enstaAllowance: 0}
                            points:
                              - {configuration: bare, speed: %s, resistance: %s}
                              - {configuration: appended, speed: %4$s, resistance: %s}
                            """.formatted(
                                    model[0],
                                    model[1],
                                    model[2],
                                    speed,
                                    perThousandth * (model[3] + model[5]),
                                    perThousandth * (model[4] + model[5])));
                })
                .toList();
    }

    @Test
    void modelCoefficientsAreTheTables() {
        for (int i = 0; i < MODELS.length; i++) {
            assertThat(1e3 * value(results.get(i), "CRBare")).isCloseTo(MODELS[i][3], within(0.002));
            assertThat(1e3 * value(results.get(i), "CAppendages")).isCloseTo(MODELS[i][6], within(0.001));
        }
    }

    @Test
    void coefficientsAreThirteenPerCentApart() {
        assertThat(Arrays.stream(differences("coefficientDifference")).average().orElseThrow())
                .isCloseTo(13, within(0.5));
    }

    @Test
    void resistancesAreOnePerCentApartAndKrylovIsMostlyHigher() {
        double[] differences = differences("resistanceDifference");

        assertThat(Arrays.stream(differences).average().orElseThrow()).isCloseTo(1, within(0.5));
        assertThat(Arrays.stream(differences).filter(each -> each > 0).count()).isGreaterThan(7);
        // The paper counts four over 2 %. From its table the fourth, model 9, comes to 1.93 %.
        assertThat(Arrays.stream(differences)
                        .filter(each -> Math.abs(each) > 1.9)
                        .count())
                .isEqualTo(4);
    }

    @Test
    void onlyTheLastModelIsTooShort() {
        assertThat(results.stream().filter(result -> Campaigns.warnings(result).contains("short-model")))
                .containsExactly(results.get(13));
    }

    private static double[] differences(String column) {
        return results.stream()
                .mapToDouble(result -> cell(result, "comparison", 0, column))
                .toArray();
    }
}
