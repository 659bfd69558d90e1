package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.calibration.Bench.column;
import static org.towtank.calibration.Bench.line;
import static org.towtank.calibration.Bench.number;
import static org.towtank.calibration.Bench.rows;
import static org.towtank.calibration.Bench.value;
import static org.towtank.calibration.Bench.warning;
import static org.towtank.calibration.RigTable.DELTA_Y;
import static org.towtank.calibration.RigTable.DELTA_Z;
import static org.towtank.calibration.RigTable.USUAL_TILTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable.Row;

/** Expected values are the simulation's inputs, unless a test says otherwise. */
class ProbeCalibrationTest {
    private static final String ONE = "probes: [{id: A, holes: 5}]";
    private static final String TWO = "probes: [{id: A, holes: 5}, {id: B, holes: 6, theta0: 120}]";

    private final SimulatedProbe a = new SimulatedProbe(1, 1);
    private final SimulatedProbe b = new SimulatedProbe(2, 1);
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @CsvSource({"joint, 2, 0.01", "joint, cross-validation, 0.01", "harmonic, exceedance, 0.02"})
    void findsTheMisalignmentWhateverTheDegree(String method, String degree, double tolerance) {
        Result result = calibrate(sound(), TWO, "options: {misalignment: " + method + ", degree: " + degree + "}");

        assertThat(value(result, "deltaZ")).isCloseTo(DELTA_Z, within(tolerance));
        assertThat(value(result, "deltaY")).isCloseTo(DELTA_Y, within(tolerance));
    }

    @Test
    void soundProbesFitToTheirNoiseOnlyIfTheMisalignmentIsCorrected() {
        Result joint = calibrate(sound(), TWO);
        Result none = calibrate(sound(), TWO, "options: {misalignment: none}");

        assertThat(joint.warnings()).isEmpty();
        assertThat(joint.plots()).hasSize(16);
        assertThat(rows(joint, "degrees")).hasSize(2 * 4 * 4);
        assertThat(number(fit(joint, "A", "alpha"), "rms")).isLessThan(0.03);
        assertThat(number(fit(none, "A", "alpha"), "rms")).isGreaterThan(0.2);
    }

    @Test
    void theMisalignmentsUncertaintyMatchesItsScatter() {
        double squares = 0;
        int trials = 30;
        for (int seed = 0; seed < trials; seed++) {
            Result result =
                    calibrate(new RigTable().rollStep(30).turns("A", new SimulatedProbe(seed, 4), 0, USUAL_TILTS), ONE);
            squares += Math.pow(
                    (value(result, "deltaY") - DELTA_Y)
                            / result.values().get("deltaY").uncertainty(),
                    2);
        }

        assertThat(Math.sqrt(squares / trials)).isBetween(0.6, 1.5);
    }

    /** Against Hipparchus's regression, refitted without each point in turn. */
    @Test
    void theHeldOutErrorIsThatOfRefitting() {
        Result result = calibrate(new RigTable().rollStep(45).turns("A", a, 0, 0, 10, 20), ONE, "options: {degree: 2}");
        List<Row> points = result.rows("points");

        double squares = 0;
        for (Row spared : points) {
            List<Row> others = new ArrayList<>(points);
            others.remove(spared);
            var regression = new OLSMultipleLinearRegression();
            regression.setNoIntercept(true);
            regression.newSampleData(
                    others.stream().mapToDouble(row -> number(row, "alpha")).toArray(),
                    others.stream().map(ProbeCalibrationTest::quadratic).toArray(double[][]::new));
            double[] coefficients = regression.estimateRegressionParameters();
            double miss = number(spared, "alpha");
            for (int i = 0; i < coefficients.length; i++) {
                miss -= coefficients[i] * quadratic(spared)[i];
            }
            squares += miss * miss;
        }

        assertThat(number(fit(result, "A", "alpha"), "heldOutRms"))
                .isCloseTo(Math.sqrt(squares / points.size()), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"cross-validation, heldOutRms", "exceedance, exceedances"})
    void eachRuleTakesItsLeastScore(String rule, String score) {
        Result result = calibrate(sound(), TWO, "options: {degree: " + rule + "}");

        for (Row fit : result.rows("fits")) {
            Row best = Collections.min(
                    rows(result, "degrees", "probe", fit.text("probe"), "function", fit.text("function")),
                    Comparator.comparingDouble(row -> number(row, score)));
            assertThat(fit.text("degree")).isEqualTo(best.text("degree"));
        }
        double rms = number(fit(result, "A", "delta"), "rms");
        assertThat(rows(result, "points", "probe", "A"))
                .filteredOn(row -> Math.abs(number(row, "deltaResidual")) > rms)
                .hasSize((int) number(fit(result, "A", "delta"), "exceedances"));
    }

    /** Closed form: these pressures make α = 10·Kα + 2·Kα·Kδ. */
    @Test
    void publishesTheCoefficientsOfThePapersFormula() {
        var text = new StringBuilder("alpha,delta,q [kPa],p1,p2,p3,p4,p5,p6\n");
        for (int i = -3; i <= 3; i++) {
            for (int j = -3; j <= 3; j++) {
                text.append(line(5.0 * i + 0.5 * i * j, 4 * j, 1, 225 * j, 1000, -225 * j, 225 * i, -225 * i, 100));
            }
        }

        Result result = calibrate(text, "probes: {id: A}", "options: {degree: 2}");

        assertThat(rows(result, "coefficients", "function", "alpha").stream()
                        .mapToDouble(row -> number(row, "value"))
                        .toArray())
                .containsExactly(new double[] {0, 0, 10, 0, 2, 0}, within(1e-9));
        assertThat(rows(result, "coefficients", "function", "alpha").get(2).text("j"))
                .isEqualTo("1");
        assertThat(column(result, "points", "KV")).containsOnly(0.9);
        assertThat(column(result, "points", "KP")).containsOnly(0.1);
    }

    @Test
    void fewTiltsLimitTheDegree() {
        RigTable table = new RigTable().turns("A", a, 0, 0, 10, 20);

        assertThat(Arrays.stream(column(calibrate(table, ONE), "fits", "degree"))
                        .max())
                .hasValue(4);
        assertThat(calibrate(table, ONE, "options: {degree: 5}").failure()).contains("support degree 4 at most");
    }

    @ParameterizedTest
    @CsvSource({
        "360, 0 5 10, too few points",
        "180, 0 5 10 15 20, collinear",
        "90, 0 5 10 15, two lines",
        "15, 10, one circle"
    })
    void saysWhySettingsDetermineNothing(double rollStep, String tilts, String reason) {
        double[] beta1 =
                Arrays.stream(tilts.split(" ")).mapToDouble(Double::parseDouble).toArray();
        RigTable table = new RigTable().rollStep(rollStep).turns("A", a, 0, beta1);

        assertThat(calibrate(table, ONE).failure()).contains("Probe A", reason);
        assertThat(rows(calibrate(table.rollStep(15).turns("B", b, 120, USUAL_TILTS), TWO), "fits"))
                .extracting(row -> row.text("probe"))
                .containsOnly("B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"joint", "harmonic"})
    void aMisalignmentThatDoesNotShowIsNotGuessed(String method) {
        Result result =
                calibrate(new RigTable().turns("A", a, 0, 8, 16), ONE, "options: {misalignment: " + method + "}");

        assertThat(rows(result, "fits")).hasSize(4);
        assertThat(result.values()).isEmpty();
        assertThat(warning(result, "misalignment-undetermined")).contains("β1 = 0°");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aDeadPortCostsOnlyItsProbe(int port) {
        var noise = new Random(port);
        RigTable table = new RigTable()
                .turns("B", b, 120, USUAL_TILTS)
                .fault(pressures -> pressures[port - 1] = 3 + noise.nextGaussian())
                .turns("A", a, 0, USUAL_TILTS);

        Result result = calibrate(table, TWO);

        assertThat(warning(result, "dead-port")).contains("Probe A", "p" + port);
        assertThat(rows(result, "fits", "probe", "A")).isEmpty();
        assertThat(value(result, "deltaZ")).isCloseTo(DELTA_Z, within(0.02));
    }

    @Test
    void aNoisyProbeDoesNotSpoilTheOthersMisalignment() {
        RigTable table =
                new RigTable().turns("A", a, 0, USUAL_TILTS).turns("B", new SimulatedProbe(2, 150), 120, USUAL_TILTS);

        Result result = calibrate(table, TWO);

        assertThat(warning(result, "noisy-probe")).contains("Probe B");
        assertThat(value(result, "deltaY")).isCloseTo(DELTA_Y, within(0.01));
    }

    @Test
    void tiltsBeyondThePolynomialsReachDoNotPassForMisalignment() {
        RigTable table = new RigTable().turns("A", a, 0, 0, 5, 10, 15, 20, 25, 30, 35);

        assertThat(value(calibrate(table, ONE), "deltaZ")).isCloseTo(DELTA_Z, within(0.01));

        Result wider = calibrate(table.turns("A", a, 0, 40, 45, 50), ONE);
        assertThat(value(wider, "deltaZ")).isCloseTo(DELTA_Z, within(0.01));
        assertThat(warning(wider, "poor-fit")).contains("Probe A");
    }

    @Test
    void listsWhatItLeavesOut() {
        RigTable table = new RigTable()
                .turns("A", a, 0, USUAL_TILTS)
                .turns("a1", a, 0, 5)
                .fault(pressures -> pressures[5] = Double.NaN)
                .turns("B", b, 120, USUAL_TILTS);

        Result result = calibrate(table + "A,60,0,2,900,100,0,0,0,0\nA,5,0,0,1,2,1,1,1,1\n", TWO);

        assertThat(warning(result, "unknown-probe")).contains("a1", "Did you mean \"A\"");
        assertThat(warning(result, "points-omitted")).contains("probe B because port p6 is missing");
        assertThat(rows(result, "omitted", "probe", "A"))
                .extracting(row -> row.text("point") + " " + row.text("reason"))
                .containsExactly("rig#265 p2 − p6 is not positive", "rig#266 the speed or q is not positive");
        assertThat(rows(result, "points")).hasSize(120);
    }

    @Test
    void flagsAMistypedAngle() {
        String table = sound().toString().replace("A,10.0,45.0,", "A,10.0,54.0,");

        assertThat(rows(calibrate(table, TWO), "points", "suspect", "true"))
                .extracting(row -> row.text("point"))
                .containsExactly("rig#52");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "1.03, true"})
    void warnsOnlyIfSpeedsDisagree(double centreAtSpeed, boolean warns) {
        RigTable table = new RigTable()
                .turns("A", a, 0, USUAL_TILTS)
                .speed(3)
                .fault(pressures -> pressures[1] *= centreAtSpeed)
                .turns("A", a, 0, USUAL_TILTS);

        assertThat(warning(calibrate(table, ONE), "speed-dependence").contains("KV"))
                .isEqualTo(warns);
    }

    @Test
    void refusesAFileOrKeysThatCannotServe() {
        String table = sound().toString();

        assertThatThrownBy(() -> calibrate(table.replace("p4", "other"), TWO)).hasMessageContaining("no column p4");
        assertThatThrownBy(() -> calibrate(table.replace("beta2", "other"), TWO))
                .hasMessageContaining("no column beta2");
        assertThatThrownBy(() -> calibrate(table.replace("probe", "other"), TWO))
                .hasMessageContaining("no column probe");
        assertThatThrownBy(() -> calibrate(table, "probes: [{id: A}, {id: A}]")).hasMessageContaining("twice");
        assertThatThrownBy(() -> calibrate(table, TWO, "options: {degree: 6}")).hasMessageContaining("2 to 5");
    }

    private RigTable sound() {
        return new RigTable().turns("A", a, 0, USUAL_TILTS).turns("B", b, 120, USUAL_TILTS);
    }

    private Result calibrate(Object table, String... keys) {
        bench.write("rig.csv", table.toString());
        return bench.submit("rakes", "probe-calibration", RigTable.WATER, "points: rig.csv", String.join("\n", keys));
    }

    private static Row fit(Result result, String probe, String function) {
        return rows(result, "fits", "probe", probe, "function", function).get(0);
    }

    private static double[] quadratic(Row row) {
        double x = number(row, "kAlpha");
        double y = number(row, "kDelta");
        return new double[] {1, x, y, x * x, x * y, y * y};
    }
}
