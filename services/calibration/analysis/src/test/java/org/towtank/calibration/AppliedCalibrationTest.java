package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.calibration.Bench.column;
import static org.towtank.calibration.Bench.line;
import static org.towtank.calibration.Bench.warning;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;

/** A calibration as other campaigns use it. The expected loads are those that the readings were made from. */
class AppliedCalibrationTest {
    private static final String CELL = "load [N],reading [mV]\n0,100\n50,1100\n100,2100\n";

    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Y [V]  | 0.6 |                         | 25
            Y [mV] | 600 |                         | 25
            Y      | 600 | unit: mV                | 25
            Y [mV] | 600 | zero: 200               | 20
            Y [mV] | 600 | 'zero: 0.2, unit: V'    | 20
            Y [N]  | 7   |                         | 7
            """)
    void readsAColumnInAnyUnitAndWithANewZero(String header, double reading, String keys, double load) {
        calibrate(CELL);

        Result result =
                measure(header + "\n" + reading, "Y: {calibration: cell" + (keys == null ? "}" : ", " + keys + "}"));

        assertThat(column(result, "points", "Y")).containsExactly(new double[] {load}, within(1e-9));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void massesCountByTheirWeightAndAnglesKeepTheirUnit() {
        calibrate("load [kg],reading [V]\n0,0\n10,2\n");
        assertThat(column(measure("Y [V]\n1", "Y: {calibration: cell}"), "points", "Y")[0])
                .isCloseTo(5 * 9.80665, within(1e-9));

        assertThat(calibrate("load [deg],reading [V]\n0,0\n90,3\n")
                        .values()
                        .get("gain")
                        .unit())
                .isEqualTo("deg/V");
        assertThat(column(measure("psi [V]\n1", "psi: {calibration: cell}"), "points", "psi")[0])
                .isCloseTo(Math.PI / 6, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.02, 1e-5, 0", "-0.02, 1e-5, 0", "0.02, 0, 0", "0.02, -3e-5, -50", "-0.02, 1e-3, 100"})
    void invertsAParabolaOnItsCalibratedBranch(double b1, double b2, double lowest) {
        var points = new StringBuilder("load [N],reading [V]\n");
        for (int step = 0; step <= 4; step++) {
            double load = lowest + 25 * step;
            points.append(line(load, 0.3 + b1 * load + b2 * load * load));
        }
        calibrate(points.toString(), "options: {degree: 2}");
        double load = lowest + 37;

        Result result = measure("Y [V]\n" + (0.3 + b1 * load + b2 * load * load), "Y: {calibration: cell}");

        assertThat(column(result, "points", "Y")[0]).isCloseTo(load, within(1e-8));
    }

    @Test
    void takesABalancesCrossTalkOutAlsoAfterANewZero() {
        var random = new Random(3);
        var points =
                new StringBuilder("Fx.load [N],Y.load [N],N.load [N·m],Fx.reading [V],Y.reading [V],N.reading [V]\n");
        for (int i = 0; i < 12; i++) {
            double x = 40 * random.nextGaussian();
            double y = 100 * random.nextGaussian();
            double n = 20 * random.nextGaussian();
            points.append(line(x, y, n, balance(x, y, n, 0)));
        }
        calibrate(points.toString());
        bench.write("rest.csv", "Fx.reading [V],Y.reading [V],N.reading [V]\n" + balance(0, 0, 0, 0.05));
        bench.submit("later", "sensor", "calibration: cell", "points: rest.csv");
        String sensors = "X: {calibration: cell, component: Fx}, Y: {calibration: cell}, N: {calibration: cell}";

        for (Result result : new Result[] {
            measure("X [V],Y [V],N [V]\n" + balance(-5, 60, 8, 0), sensors),
            measure("X [V],Y [V],N [V]\n" + balance(-5, 60, 8, 0.05), sensors.replace("cell", "later"))
        }) {
            assertThat(column(result, "points", "X")[0]).isCloseTo(-5, within(1e-9));
            assertThat(column(result, "points", "Y")[0]).isCloseTo(60, within(1e-9));
            assertThat(column(result, "points", "N")[0]).isCloseTo(8, within(1e-9));
        }
        assertThat(measure("Y [V],N [V]\n1,1", sensors).failure()).contains("component Fx, but there are 0");
        assertThat(measure("X [V]\n1", "X: {calibration: cell}").failure()).contains("has no component X");
    }

    @Test
    void refusesACalibrationThatDoesNotFit() {
        calibrate(CELL);
        assertThat(measure("N [V]\n1", "N: {calibration: cell}").failure()).contains("sensors.N", "force", "moment");
        assertThat(measure("Y [Hz]\n1", "Y: {calibration: cell}").failure()).contains("frequency", "calibrated in V");
        assertThat(measure("Y [V]\n1", "Y: {calibration: absent}").failure()).contains("absent");

        bench.submit("other", "forces", "points: [{Y: 1}]");
        assertThat(measure("Y [V]\n1", "Y: {calibration: other}").failure()).contains("is a forces campaign");
        assertThatThrownBy(() -> measure("Y\n1", "Y: {gain: 1, range: [5, 0]}")).hasMessageContaining("lowest value");
    }

    @Test
    void neverGuessesAPrefix() {
        calibrate(CELL);
        assertThat(warning(measure("Y\n0.6", "Y: {calibration: cell}"), "unit-assumed"))
                .contains("taken to be in V");

        calibrate("load,reading\n0,0\n100,2000\n");
        assertThat(measure("Y [mV]\n500", "Y: {calibration: cell}").failure()).contains("have no unit");
        assertThat(column(measure("Y [V]\n0.5", "Y: {calibration: cell, unit: mV}"), "points", "Y")[0])
                .isCloseTo(25, within(1e-9));
    }

    @Test
    void warnsWhenTheRangeIsLeft() {
        calibrate(CELL);

        assertThat(warning(measure("Y [V]\n0.095\n2.5\n2.3", "Y: {calibration: cell}"), "out-of-range"))
                .contains("forces.csv", "2 of 3 rows", "120.0 in row 2");
        assertThat(measure("Y [V]\n2.5", "Y: {calibration: cell, range: [-200, 200]}")
                        .warnings())
                .isEmpty();
        Result inNewtons = measure("Y\n300", "Y: {range: [-200, 200]}");
        assertThat(warning(inNewtons, "out-of-range")).contains("300.0");
        assertThat(column(inNewtons, "points", "Y")).containsExactly(300);
    }

    @Test
    void aTareCountsTowardsTheRangeOnlyIfTheSensorsOwnZeroIsKnown() {
        calibrate(CELL);
        bench.write("rest.csv", "Y [V]\n1.9");
        bench.write("run.csv", "Y [V]\n" + "2.5\n".repeat(30));
        String data = "zero: rest.csv\nruns: [{file: run.csv, rate: 10}]";

        Result calibrated = bench.submit("a", "forces", data, "sensors: {Y: {calibration: cell}}");
        Result byGain = bench.submit("b", "forces", data, "sensors: {Y: {gain: 50, range: [0, 100]}}");

        assertThat(column(calibrated, "points", "Y")[0]).isCloseTo(30, within(1e-9));
        assertThat(warning(calibrated, "out-of-range")).contains("run.csv", "120.0");
        assertThat(byGain.warnings()).isEmpty();
    }

    @Test
    void saysThatATypedPointIsNotConverted() {
        for (String keys : List.of("sensors: {Y: {gain: 50}}", "units: {Y: kN}")) {
            Result typed = bench.submit("typed", "forces", "points: [{Y: 0.6}]", keys);
            assertThat(warning(typed, "unit-assumed")).contains("Y is a key", "taken to be in N");
        }
        assertThat(bench.submit("typed", "forces", "points: [{Y: 0.6}]", "units: {Y: N}")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aCorrectionIsFollowedAndARefusedOneIsNot() {
        calibrate(CELL);
        measure("Y [V]\n0.6", "Y: {calibration: cell}");

        Result corrected = calibrate(CELL.replace("load [N]", "load [kN]"));
        assertThat(calibrate("load [N],reading [mV]\n5,100\n5,101\n").failure()).isNotNull();

        assertThat(column(bench.current("use"), "points", "Y")[0]).isCloseTo(25_000, within(1e-6));
        assertThat(bench.current("use").inputs()).contains(new Result.Input("calibration", "cell", corrected.id()));
    }

    private static String balance(double x, double y, double n, double drift) {
        return line(
                        0.1 + drift + 0.05 * x + 0.002 * y - 0.004 * n,
                        -0.2 - drift + 0.001 * x - 0.02 * y + 0.003 * n,
                        drift + 0.0005 * x + 0.006 * y + 0.1 * n)
                .strip();
    }

    private Result calibrate(String table, String... keys) {
        bench.write("loads.csv", table);
        return bench.submit("cell", "sensor", "points: loads.csv", String.join("\n", keys));
    }

    private Result measure(String table, String sensors) {
        bench.write("forces.csv", table + "\n");
        return bench.submit("use", "forces", "points: forces.csv", "sensors: {" + sensors + "}");
    }
}
