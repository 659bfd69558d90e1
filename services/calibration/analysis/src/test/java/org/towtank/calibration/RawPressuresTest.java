package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;

/** Calibrations from whole carriage records in volts, and from tables with their zeros. */
class RawPressuresTest {
    private static final String PROBES = "probes: [{id: A}, {id: B, theta0: 180}]";
    private static final String PORTS = IntStream.range(0, 12)
            .mapToObj(i -> (i < 6 ? "A" : "B") + ".p" + (i % 6 + 1) + " [V]")
            .collect(Collectors.joining(","));
    private static final String SENSORS = IntStream.rangeClosed(1, 6)
            .mapToObj(port -> "p" + port + ": {gain: 1000}")
            .collect(Collectors.joining(", ", "sensors: {B.p2: {gain: 500}, ", "}"));

    private final SimulatedProbe a = new SimulatedProbe(1, 2);
    private final SimulatedProbe b = new SimulatedProbe(2, 2);
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @Test
    void isContinuedOnALaterDayWithThatDaysZeros() {
        List<String> runs = new ArrayList<>(day("monday", 0.1, 8, 16));
        Result monday = submit(runs);
        runs.addAll(day("tuesday", -0.07, 0, 4));
        Result tuesday = submit(runs);

        assertThat(warning(monday, "misalignment-undetermined")).isNotEmpty();
        assertThat(tuesday.warnings()).isEmpty();
        assertThat(value(tuesday, "deltaZ")).isCloseTo(DELTA_Z, within(0.02));
        assertThat(value(tuesday, "deltaY")).isCloseTo(DELTA_Y, within(0.02));
        assertThat(rows(tuesday, "fits", "function", "KV"))
                .hasSize(2)
                .allSatisfy(fit -> assertThat(number(fit, "rms")).isLessThan(0.002));
        assertThat(rows(tuesday, "points", "beta1", "0.0"))
                .allSatisfy(point -> assertThat(number(point, "KV")).isCloseTo(1.05, within(0.01)));
        assertThat(rows(tuesday, "runs"))
                .hasSize(32)
                .allSatisfy(run -> assertThat(number(run, "from")).isGreaterThanOrEqualTo(2));
    }

    @Test
    void aRunInWhichTheRigTurnsIsLeftOutButOneAboutNorthIsNot() {
        List<String> runs = new ArrayList<>(day("monday", 0, 0, 8, 16));
        var turning = new StringBuilder("t,beta2," + PORTS + "\n");
        var north = new StringBuilder(turning);
        for (int i = 0; i < 40; i++) {
            turning.append(line(i / 10.0, i, volts(8, i, 2, 0)));
            north.append(line(i / 10.0, i % 2 == 0 ? 0.1 : 359.9, volts(8, 0, 2, 0)));
        }
        bench.write("turning.csv", turning);
        bench.write("north.csv", north);
        runs.add("- {file: turning.csv, beta1: 8, speed: 2, zero: monday.csv}");
        runs.add("- {file: north.csv, beta1: 8, speed: 2, zero: monday.csv}");

        Result result = submit(runs);

        assertThat(warning(result, "run-unusable")).contains("turning.csv", "beta2 moves");
        assertThat(rows(result, "points", "point", "north", "beta2", "0.0")).hasSize(2);
    }

    @Test
    void eachProbeOfATableGetsItsOwnZeros() {
        bench.write(
                "rig.csv",
                new RigTable()
                        .fault(pressures -> pressures[1] += 80)
                        .turns("A", a, 0, USUAL_TILTS)
                        .fault(pressures -> pressures[1] -= 120)
                        .turns("B", b, 180, USUAL_TILTS)
                        .toString());
        bench.write("by-row.csv", "probe,p2\nB,-121\nA,80\nB,-119\n");
        bench.write("by-column.csv", "A.p2,B.p2\n80,-120\n");
        bench.write("without-b.csv", "probe,p2\nA,80\n");

        for (String zero : List.of("by-row.csv", "by-column.csv")) {
            assertThat(rows(withZero(zero), "points", "beta1", "0.0"))
                    .hasSize(48)
                    .allSatisfy(point -> assertThat(number(point, "KV")).isCloseTo(1.05, within(0.01)));
        }
        assertThat(withZero("without-b.csv").failure()).contains("no value of p2 for probe B");
    }

    @Test
    void aProbesOwnSensorIsNotPassedOverInASharedColumn() {
        String table = new RigTable().turns("B", b, 180, USUAL_TILTS).toString();
        String[] keys = {PROBES, RigTable.WATER, "points: rig.csv", "sensors: {B.p2: {gain: 500}}"};

        bench.write("rig.csv", table);
        assertThat(bench.submit("rakes", "probe-calibration", keys).failure()).contains("sensors.B.p2 does not apply");
        bench.write("rig.csv", table.replace("p2", "p2 [Pa]"));
        assertThat(rows(bench.submit("rakes", "probe-calibration", keys), "fits"))
                .hasSize(4);
    }

    private Result withZero(String zero) {
        return bench.submit("rakes", "probe-calibration", PROBES, RigTable.WATER, "points: rig.csv", "zero: " + zero);
    }

    private Result submit(List<String> runs) {
        return bench.submit(
                "rakes", "probe-calibration", PROBES, RigTable.WATER, SENSORS, "runs:", String.join("\n", runs));
    }

    /** Each run rests for a second, speeds up for one, holds 2 m/s for five and brakes. */
    private List<String> day(String name, double drift, double... tilts) {
        bench.write(
                name + ".csv",
                PORTS + "\n"
                        + IntStream.range(0, 50)
                                .mapToObj(i -> line(volts(0, 0, 0, drift)))
                                .collect(Collectors.joining()));
        List<String> runs = new ArrayList<>();
        for (double tilt : tilts) {
            for (int roll = 0; roll < 360; roll += 45) {
                var text = new StringBuilder("t,speed," + PORTS + "\n");
                for (int i = 0; i <= 80; i++) {
                    double speed = 2 * Math.max(0, Math.min(1, Math.min(i - 10, 80 - i) / 10.0));
                    text.append(line(i / 10.0, speed, volts(tilt, roll, speed, drift)));
                }
                String file = name + "-" + (int) tilt + "-" + roll + ".csv";
                bench.write(file, text);
                runs.add("- {file: " + file + ", beta1: " + tilt + ", beta2: " + roll + ", zero: " + name + ".csv}");
            }
        }
        return runs;
    }

    private String volts(double tilt, double roll, double speed, double drift) {
        double[] first = a.onRig(tilt, roll, DELTA_Z, DELTA_Y, speed);
        double[] second = b.onRig(tilt, roll + 180, DELTA_Z, DELTA_Y, speed);
        double[] volts = new double[12];
        Arrays.setAll(volts, i -> (i < 6 ? first[i] : second[i - 6]) / (i == 7 ? 500 : 1000) + drift * (i - 5));
        return RigTable.cells(volts);
    }
}
