package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.calibration.Bench.line;
import static org.towtank.calibration.Bench.rows;
import static org.towtank.calibration.Bench.value;
import static org.towtank.calibration.Bench.warning;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Result;

class SensorCalibrationTest {
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    /** Validation: the ozone monitors measured by J. Norris, with the certified values of NIST's StRD "Norris". */
    @Test
    void agreesWithACertifiedLine() {
        double[] loads = {
            0.2, 337.4, 118.2, 884.6, 10.1, 226.5, 666.3, 996.3, 448.6, 777.0, 558.2, 0.4, 0.6, 775.5, 666.9, 338.0,
            447.5, 11.6, 556.0, 228.1, 995.8, 887.6, 120.2, 0.3, 0.3, 556.8, 339.1, 887.2, 999.0, 779.0, 11.1, 118.3,
            229.2, 669.1, 448.9, 0.5
        };
        double[] readings = {
            0.1, 338.8, 118.1, 888.0, 9.2, 228.1, 668.5, 998.5, 449.1, 778.9, 559.2, 0.3, 0.1, 778.1, 668.8, 339.3,
            448.9, 10.8, 557.7, 228.3, 998.0, 888.8, 119.6, 0.3, 0.6, 557.6, 339.3, 888.0, 998.5, 778.9, 10.2, 117.6,
            228.9, 668.4, 449.2, 0.2
        };
        var text = new StringBuilder("load,reading\n");
        for (int i = 0; i < loads.length; i++) {
            text.append(line(loads[i], readings[i]));
        }

        Result result = calibrate(text.toString());

        assertThat(value(result, "b0")).isCloseTo(-0.262323073774029, within(1e-11));
        assertThat(value(result, "b1")).isCloseTo(1.00211681802045, within(1e-13));
        assertThat(value(result, "residual")).isCloseTo(0.884796396144373, within(1e-11));
        assertThat(result.values().get("b0").uncertainty()).isCloseTo(0.232818234301, within(1e-11));
        assertThat(result.values().get("b1").uncertainty()).isCloseTo(0.000429796848199937, within(1e-14));
    }

    /** Closed form: residuals (−1, 2, −1)·0.01 about a slope of 1 give s² = 6e-4 and u(b1)² = s²/2. */
    @Test
    void givesTheTextbookUncertainties() {
        Result result = calibrate("load [N],reading [V]\n0,0.49\n1,1.52\n2,2.49\n");

        assertThat(value(result, "zero")).isCloseTo(0.5, within(1e-12));
        assertThat(value(result, "residual")).isCloseTo(Math.sqrt(6e-4), within(1e-12));
        assertThat(result.values().get("b0").uncertainty()).isCloseTo(Math.sqrt(6e-4 * 5 / 6), within(1e-12));
        assertThat(result.values().get("gain").uncertainty()).isCloseTo(Math.sqrt(3e-4), within(1e-12));
        assertThat(result.values().get("gain").unit()).isEqualTo("N/V");
        assertThat(warning(result, "poor-fit")).contains("1.7 %");
    }

    @Test
    void twoPointsGiveALineWithoutUncertainty() {
        Result result = bench.submit(
                "cell",
                "sensor",
                "units: {load: kgf, reading: mV}",
                "points: [{load: 0, reading: 20}, {load: 5, reading: 1020}]");

        assertThat(value(result, "gain")).isCloseTo(5 * 9.80665, within(1e-9));
        assertThat(value(result, "zero")).isCloseTo(0.02, within(1e-12));
        assertThat(result.values().get("gain").uncertainty()).isNull();
        assertThat(warning(result, "no-check")).isNotEmpty();
    }

    @Test
    void twoRunsTakeTheirUncertaintyFromTheirNoise() {
        var random = new Random(1);
        for (int load = 0; load <= 10; load += 10) {
            var text = new StringBuilder("reading [V]\n");
            for (int i = 0; i < 400; i++) {
                text.append(line(0.1 * load + 0.02 * random.nextGaussian()));
            }
            bench.write(load + ".csv", text);
        }

        Result result = bench.submit(
                "cell", "sensor", "runs: [{file: 0.csv, rate: 100, load: 0}, {file: 10.csv, rate: 100, load: 10}]");

        assertThat(result.values().get("b1").uncertainty())
                .isCloseTo(0.02 / 20 * Math.sqrt(2) / 10, withinPercentage(50));
        assertThat(rows(result, "runs", "run", "10", "from", "0.0", "to", "3.99"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5,1;5,1.1;5,0.9          |                      | needs 2 different loads, but there are 1
            0,0;1,1                  | options: {degree: 2} | needs 3 different loads
            0,1;1,1.2;2,0.9;3,1.1    |                      | times its scatter
            0,1;10,1                 |                      | times its scatter
            100,1;100.1,1.001        |                      | of the largest load
            0,0;5,1                  | range: [-100, 100]   | of the sensor's range (200.000)
            0,0;5,1                  | range: [5, 0]        | lowest load first
            0,0;5,1                  | range: {X: [0, 5]}   | does not fit the columns
            0,0;1,3;2,4;3,3          | options: {degree: 2} | turns at a load of 2.000
            """)
    void refusesWhatWouldGiveWrongLoads(String points, String key, String reason) {
        Result result = calibrate("load,reading\n" + points.replace(';', '\n'), key == null ? "" : key);

        assertThat(result.failure()).contains(reason);
    }

    @Test
    void flagsAWildPointAndNoOther() {
        var random = new Random(2);
        var text = new StringBuilder("load,reading\n");
        for (int load = 0; load < 12; load++) {
            text.append(line(load, load + 0.002 * random.nextGaussian() + (load == 7 ? 0.1 : 0)));
        }

        Result result = calibrate(text.toString());

        assertThat(rows(result, "points", "suspect", "true"))
                .extracting(row -> row.text("point"))
                .containsExactly("loads#8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "11", "10 11", "3 8"})
    void blamesBadPointsAtTheEndsAndInPairsButNotTheirNeighbours(String bad) {
        List<String> loads = List.of(bad.split(" "));
        var random = new Random(2);
        var text = new StringBuilder("load,reading\n");
        for (int load = 0; load < 12; load++) {
            text.append(line(load, load + 0.002 * random.nextGaussian() + (loads.contains("" + load) ? 0.1 : 0)));
        }

        assertThat(rows(calibrate(text.toString()), "points", "suspect", "true"))
                .extracting(row -> "" + (int) Bench.number(row, "load"))
                .isEqualTo(loads);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load [N],reading [V];0,35;50,2035;100,4036                       |                 | Is it in mV?
            load [V],reading [N];0,0;1,25;2,50.01                            |                 | columns exchanged
            load [kgf],reading [V];0,0;5,1;10,2.001                          | range: [0, 10]  | far outside the range
            X.load,Y.load,X.reading,Y.reading;0,0,0,0;1,0,0.01,1;0,1,1,0.01  |                 | channels exchanged
            """)
    void namesASlip(String table, String key, String slip) {
        assertThat(warning(calibrate(table.replace(';', '\n'), key == null ? "" : key), "implausible"))
                .contains(slip);
    }

    @Test
    void namesASlipInANewZero() {
        calibrate("load [N],reading [V]\n0,0.04\n100,2.04\n");

        assertThat(warning(bench.submit("a", "sensor", "calibration: cell", "points: [{reading: 41}]"), "implausible"))
                .contains("mV for V");
        assertThat(warning(
                        bench.submit(
                                "b",
                                "sensor",
                                "calibration: cell",
                                "points: [{load: 0, reading: 0.04}, {load: -50, reading: 1.04}]"),
                        "implausible"))
                .contains("sign");
    }

    @Test
    void warnsOfABend() {
        var text = new StringBuilder("load,reading\n");
        for (int load = 0; load <= 10; load++) {
            text.append(line(load, load + 0.002 * load * load));
        }

        assertThat(warning(calibrate(text.toString()), "nonlinear")).contains("0.49 %");
        assertThat(calibrate(text.toString(), "options: {degree: 2}").values())
                .containsKey("b2")
                .doesNotContainKey("gain");
    }

    @Test
    void aNewZeroKeepsTheGainAndFollowsItsCorrection() {
        Result first = calibrate("load [N],reading [V]\n0,0.1\n50,1.101\n100,2.1\n");
        bench.write("rest.csv", "reading [mV]\n129\n131\n");

        Result again = bench.submit("monday", "sensor", "calibration: cell", "points: rest.csv");

        assertThat(value(again, "gain")).isEqualTo(value(first, "gain"));
        assertThat(again.values().get("gain").high())
                .isCloseTo(first.values().get("gain").high(), within(1e-6));
        assertThat(value(again, "zero")).isCloseTo(0.13, within(1e-12));
        assertThat(again.values().get("zero").uncertainty()).isCloseTo(0.001, within(1e-12));
        assertThat(value(again, "zeroShift")).isCloseTo(0.13 - value(first, "zero"), within(1e-12));

        calibrate("load [N],reading [V]\n0,0.1\n100,1.101\n200,2.1\n");
        assertThat(value(bench.current("monday"), "gain")).isCloseTo(100, within(1e-9));
    }

    @Test
    void aNewZeroMayBeTakenUnderLoadButNotInAnotherSortOfUnit() {
        calibrate("load [N],reading [V]\n0,0\n100,2\n");
        bench.write("rest.csv", "reading [Hz]\n129\n");

        Result loaded = bench.submit("a", "sensor", "calibration: cell", "points: [{load: 50, reading: 1.3}]");

        assertThat(value(loaded, "zero")).isCloseTo(0.3, within(1e-12));
        assertThat(warning(loaded, "zero-shift")).contains("15 %");
        assertThat(bench.submit("b", "sensor", "calibration: cell", "points: rest.csv")
                        .failure())
                .contains("frequency", "voltage");
    }

    @Test
    void aBalanceNeedsEachComponentLoadedApart() {
        assertThat(calibrate("X.load,Y.load,X.reading,Y.reading\n0,0,0,0\n1,2,1,2\n2,4,2,4\n3,6,3,6\n")
                        .failure())
                .contains("Load each one by itself");
        assertThat(calibrate("X.load,Y.load,X.reading,Y.reading\n0,0,0,0\n1,0,1,1\n0,1,1,1\n1,1,2,2\n")
                        .failure())
                .contains("answer alike");
        assertThatThrownBy(() -> calibrate("X.load,Y.load,X.reading\n0,0,0\n")).hasMessageContaining("Y.reading");
    }

    @Test
    void aBalanceIsCalibratedFromRunsWithTheirLoadsAsKeys() {
        bench.write("rest.csv", "X.reading,Y.reading\n" + "0,1\n".repeat(30));
        bench.write("x.csv", "X.reading,Y.reading\n" + "2,1.1\n".repeat(30));
        bench.write("y.csv", "X.reading,Y.reading\n" + "0,5\n".repeat(30));

        Result result = bench.submit(
                "balance",
                "sensor",
                "units: {X.load: kN}",
                "runs:",
                "- {file: rest.csv, rate: 10, loads: {X: 0}}",
                "- {file: x.csv, rate: 10, loads: {X: 1}}",
                "- {file: y.csv, rate: 10, loads: {Y: 8}}");

        assertThat(value(result, "X.gain")).isCloseTo(500, within(1e-9));
        assertThat(Bench.number(
                        rows(result, "matrix", "load", "X", "reading", "Y").get(0), "crossTalk"))
                .isCloseTo(2.5, within(1e-9));
    }

    private Result calibrate(String table, String... keys) {
        bench.write("loads.csv", table);
        return bench.submit("cell", "sensor", "points: loads.csv", String.join("\n", keys));
    }
}
