package org.towtank.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.extrapolation.Campaigns.cell;
import static org.towtank.extrapolation.Campaigns.suspects;
import static org.towtank.extrapolation.Campaigns.warnings;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Result;

/** Validation of the uncertainties against closed forms. Their coverage is counted in the command's module. */
class BudgetTest {
    private static final String KEYS = """
            model: {length: 4.5, wettedArea: 4}
            water: {temperature: 15, density: 1000, viscosity: 1.1e-6}
            ship: {scale: 25, water: {type: sea, temperature: 15}, frontalArea: 250}
            options: {methods: [ittc78], allowance: 0, roughness: 0, openings: 0}
            """;
    private static final String SUBMERGED = KEYS.replace("ittc78", "krylov");

    @TempDir
    Path folder;

    /** R = a·V^n gives n·0.1 % at a stated speed, though the tow's force has not moved. */
    @Test
    void aTestedSpeedsRowHasTheUncertaintyAtTheSpeedThatItStates() {
        String keys = KEYS.replace("allowance: 0", "allowance: 0, formFactor: 1.2") + "uncertainties: {speed: 0.1%}\n";
        Result tested = analyse(keys, curve(0));

        for (int row : new int[] {0, 6, 13}) {
            Result asked = analyse(
                    keys.replace("250}", "250, knots: [" + cell(tested, "ship", row, "knots") + "]}"), curve(0));
            double expected = cell(asked, "ship", 0, "resistanceUncertainty");

            assertThat(expected / cell(asked, "ship", 0, "resistance")).isBetween(0.002, 0.005);
            assertThat(cell(tested, "ship", row, "resistanceUncertainty")).isCloseTo(expected, withinPercentage(1));
        }
        assertThat(tested.warnings()).isEmpty();
    }

    @Test
    void anOutlierHasNoIntervalAndTheCurvesHaveBands() {
        Result result = analyse(KEYS + "uncertainties: {resistance: 0.5%}\n", curve(0.1));

        assertThat(suspects(result)).containsExactly("point-4");
        assertThat(warnings(result)).containsExactly("outlier");
        assertThat(result.rows("ship").get(3).number("resistanceHigh")).isEmpty();
        assertThat(result.rows("ship").get(3).number("fairedResistanceHigh")).isPresent();
        assertThat(result.values().get("formFactor").uncertainty()).isCloseTo(1.2 * 0.005, withinPercentage(1));
        assertThat(result.plots().stream().filter(Plot::hasBand).map(Plot::id))
                .containsExactlyInAnyOrder("prohaska", "residuary", "ship-resistance", "ship-power");
    }

    /** Both plateaus have s = 10⁻⁵, and C_A is their difference. */
    @Test
    void plateausHaveTheirDegreesOfFreedomAndCorrelations() {
        Result result = analyse(SUBMERGED, plateaus(1.1, ""));

        assertThat(result.values().get("CRBare").uncertainty()).isCloseTo(1e-5 / Math.sqrt(3), withinPercentage(1e-3));
        assertThat(result.values().get("CRBare").dof()).isCloseTo(2, within(1e-6));
        assertThat(result.values().get("CAppendages").dof()).isCloseTo(4, within(1e-3));
        assertThat(correlation(result, "CRBare", "affinity")).isCloseTo(1, within(1e-6));
        assertThat(correlation(result, "CRBare", "CAppendages")).isCloseTo(-Math.sqrt(0.5), within(1e-3));
    }

    @Test
    void thePointsOwnNoiseCountsOnlyIfItExplainsTheirScatter() {
        double perCoefficient = 2000 * Math.pow(1.1 * SimulatedHull.CRITICAL_SPEED, 2);
        Result explained = analyse(SUBMERGED, plateaus(1.1, ", resistanceUncertainty: " + 2e-5 * perCoefficient));
        Result exceeded = analyse(SUBMERGED, plateaus(1.1, ", resistanceUncertainty: " + 2e-6 * perCoefficient));

        assertThat(explained.values().get("CRBare").uncertainty())
                .isCloseTo(2e-5 / Math.sqrt(3), withinPercentage(1e-3));
        assertThat(explained.values().get("CRBare").dof()).isNull();
        assertThat(exceeded.values().get("CRBare").uncertainty())
                .isCloseTo(1e-5 / Math.sqrt(3), withinPercentage(1e-3));
    }

    /** Whichever way the speeds are moved, one of the two edges is crossed. */
    @Test
    void pointsAtThePlateausEdgesStayOnIt() {
        String edges =
                point(1.000001, 0.003, ", configuration: bare") + point(1.199999, 0.00292, ", configuration: bare");
        Result result =
                analyse(SUBMERGED + "uncertainties: {speed: 0.1%}\n", edges + edges.replace("bare", "appended"));

        assertThat(result.rows("budget"))
                .filteredOn(line ->
                        line.text("of").equals("CRBare") && line.text("source").equals("speed"))
                .singleElement()
                .satisfies(line -> assertThat(line.number("contribution").orElseThrow())
                        .isCloseTo(-0.002 * 0.00296, withinPercentage(10)));
    }

    private Result analyse(String keys, String points) {
        return Campaigns.analyse(folder, keys + "points:\n" + points);
    }

    /** @param fault of the fourth point, as a share */
    private static String curve(double fault) {
        double[] froudes = SimulatedHull.SMOOTH.speeds(14);
        return IntStream.range(0, froudes.length)
                .mapToObj(i -> point(froudes[i], SimulatedHull.SMOOTH.total(froudes[i]) * (i == 3 ? 1 + fault : 1), ""))
                .collect(Collectors.joining());
    }

    private static String plateaus(double froude, String keys) {
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(i -> point(froude, 0.003 + i * 1e-5, ", configuration: bare" + keys)
                        + point(froude, 0.0036 + i * 1e-5, ", configuration: appended" + keys))
                .collect(Collectors.joining());
    }

    private static String point(double froude, double total, String keys) {
        double speed = froude * SimulatedHull.CRITICAL_SPEED;
        return "- {speed: " + speed + ", resistance: " + total * 2000 * speed * speed + keys + "}\n";
    }

    private static double correlation(Result result, String a, String b) {
        return result.rows("correlations").stream()
                .filter(row -> row.text("a").equals(a) && row.text("b").equals(b))
                .findFirst()
                .orElseThrow()
                .number("correlation")
                .orElseThrow();
    }
}
