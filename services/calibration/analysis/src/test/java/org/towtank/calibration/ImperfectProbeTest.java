package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.calibration.Bench.column;
import static org.towtank.calibration.Bench.line;
import static org.towtank.calibration.Bench.number;
import static org.towtank.calibration.Bench.rows;
import static org.towtank.calibration.Bench.value;
import static org.towtank.calibration.Bench.warning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;

/** Heads that no polynomial follows, rows with gaps, and slips of unit. Expected values are the simulation's inputs. */
class ImperfectProbeTest {
    private static final String ONE = "probes: {id: A, holes: 5}";

    private final SimulatedProbe probe = new SimulatedProbe(1, 0.3);
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @CsvSource({"joint, 0", "joint, 0.5", "harmonic, 0", "harmonic, 0.5"})
    void aHeadsOwnShapeIsNotTakenForMisalignment(String method, double deltaZ) {
        Result result = calibrate(kinkedHead(deltaZ, 0), "options: {misalignment: " + method + "}");

        assertThat(value(result, "deltaZ")).isCloseTo(deltaZ, within(0.01 + 0.4 * deltaZ));
        assertThat(value(result, "deltaZ"))
                .isCloseTo(deltaZ, within(3 * result.values().get("deltaZ").uncertainty()));
    }

    @Test
    void withoutATurnAtZeroNoMisalignmentIsReported() {
        Result result = calibrate(kinkedHead(0, 3));

        assertThat(result.values()).isEmpty();
        assertThat(warning(result, "misalignment-undetermined")).contains("β1 = 0°");
    }

    @Test
    void aTableReadsSuchAHeadBetterAndItsScoreSaysSo() {
        double[] misses = new double[2];
        double[] scores = new double[2];
        var between = new StringBuilder("speed,p1,p2,p3,p4,p5,p6\n");
        for (int i = 0; i < 40; i++) {
            between.append(line(2, kinked(1 + 0.5 * i, 37 * i)));
        }
        bench.write("between.csv", between);
        for (int method = 0; method < 2; method++) {
            Result calibration =
                    calibrate(kinkedHead(0, 0), "options: {method: " + (method == 0 ? "polynomial}" : "table}"));
            double[] alpha = column(
                    bench.submit("wake", "wake-survey", RigTable.WATER, "calibration: rakes", "points: between.csv"),
                    "points",
                    "alpha");
            misses[method] = Math.sqrt(IntStream.range(0, 40)
                    .mapToDouble(i -> Math.pow(alpha[i] - (1 + 0.5 * i) * Math.sin(Math.toRadians(37 * i)), 2))
                    .average()
                    .orElseThrow());
            scores[method] =
                    number(rows(calibration, "fits", "function", "alpha").get(0), "heldOutRms");
        }

        assertThat(misses[1]).isLessThan(misses[0] / 2);
        assertThat(scores[1]).isLessThan(scores[0] / 2).isBetween(misses[1] / 3, 3 * misses[1]);
    }

    @Test
    void probesThatSawDifferentRigsAreWarnedOf() {
        RandomCampaigns.Trial trial = new RandomCampaigns(1).probes(0, 0, 1, 0.5);

        assertThat(trial.warns("misalignment-doubtful")).isTrue();
        assertThat(trial.miss("deltaZ")).isLessThan(3);
    }

    /** Against a calibration that is really made without the point, and a survey that reads it. */
    @Test
    void aTablesResidualIsThatOfLeavingThePointOut() {
        var random = new Random(4);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            double tilt = i == 0 ? 6 : 20 * Math.sqrt(random.nextDouble());
            lines.add(line(tilt, 137.5 * i, 2, kinked(tilt, 137.5 * i)));
        }
        String header = "beta1,beta2,speed,p1,p2,p3,p4,p5,p6\n";
        String options = "options: {method: table, degree: 3, misalignment: none}";
        double residual = column(calibrate(header + String.join("", lines), options), "points", "deltaResidual")[0];
        bench.write("spared.csv", header + lines.remove(0));
        calibrate(header + String.join("", lines), options);
        Result read = bench.submit("wake", "wake-survey", RigTable.WATER, "calibration: rakes", "points: spared.csv");

        assertThat(Math.abs(residual)).isGreaterThan(1e-3);
        assertThat(6 - column(read, "points", "delta")[0]).isCloseTo(residual, within(1e-4));
    }

    @Test
    void aProbeWithoutValuesInARowIsPassedOver() {
        var other = new SimulatedProbe(2, 0.3);
        var text = new StringBuilder("beta1,beta2,speed,A.p1,A.p2,A.p3,A.p4,A.p5,A.p6,B.p1,B.p2,B.p3,B.p4,B.p5,B.p6\n");
        for (int i = 0; i < 48; i++) {
            int tilt = 5 * (i / 12);
            text.append(line(
                    tilt,
                    30 * i % 360,
                    2,
                    RigTable.cells(probe.onRig(tilt, 30 * i, 0, 0, 2)),
                    i == 20 ? ",,,,," : RigTable.cells(other.onRig(tilt, 30 * i, 0, 0, 2))));
        }
        bench.write("rig.csv", text);
        Result result = bench.submit(
                "rakes", "probe-calibration", RigTable.WATER, "points: rig.csv", "probes: [{id: A}, {id: B}]");
        Result survey = bench.submit("wake", "wake-survey", RigTable.WATER, "calibration: rakes", "points: rig.csv");

        assertThat(column(result, "probes", "points")).containsExactly(48, 47);
        for (Result each : List.of(result, survey)) {
            // The table's reader counts empty cells, whatever the kind.
            assertThat(each.warnings()).extracting(Warning::code).isSubsetOf("empty-cells");
            assertThat(rows(each, "points", "point", "rig#21"))
                    .extracting(row -> row.text("probe"))
                    .containsExactly("A");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p1,p2,p3,p4,p5 | p1 [kPa],p2 [kPa],p3 [kPa],p4 [kPa],p5 [kPa] | the pressures' unit
            speed          | speed [kn]                                   | the speed's unit
            p4,p5          | p5,p4                                        | p4 and p5 swapped
            p1,p2,p3       | p3,p2,p1                                     | p1 and p3 swapped
            p1,p2          | p2,p1                                        | Port 2 is the centre
            beta1,beta2    | beta2,beta1                                  | beta1 and beta2 exchanged
            beta2          | beta2 [rad]                                  | degrees marked as radians
            """)
    void namesASlipInTheColumns(String right, String wrong, String slip) {
        String table = new RigTable().turns("A", probe, 0, RigTable.USUAL_TILTS).toString();

        assertThat(warning(calibrate(table.replace(right, wrong)), "implausible"))
                .contains(slip);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {id: A, theta0: 180} | theta0
            {id: A, radius: 40}  | millimetres
            """)
    void namesASlipInTheKeys(String keys, String slip) {
        bench.write(
                "rig.csv",
                new RigTable().turns("A", probe, 0, RigTable.USUAL_TILTS).toString());

        assertThat(warning(
                        bench.submit(
                                "rakes", "probe-calibration", RigTable.WATER, "points: rig.csv", "probes: " + keys),
                        "implausible"))
                .contains(slip);
    }

    @ParameterizedTest
    @CsvSource({"0.001, kPa", "-1, sign"})
    void namesASlipInThePressures(double factor, String slip) {
        RigTable table = new RigTable()
                .fault(pressures -> Arrays.setAll(pressures, port -> factor * pressures[port]))
                .turns("A", probe, 0, RigTable.USUAL_TILTS);

        assertThat(warning(calibrate(table.toString()), "implausible")).contains(slip);
    }

    @Test
    void namesAnglesInRadians() {
        var byRig = new StringBuilder("beta1,beta2,speed,p1,p2,p3,p4,p5,p6\n");
        var stated = new StringBuilder("alpha,delta,speed,p1,p2,p3,p4,p5,p6\n");
        for (int i = 0; i < 60; i++) {
            double tilt = Math.toRadians(5.0 * Math.floorDiv(i, 12));
            double roll = Math.toRadians(30 * i % 360);
            String pressures = kinked(Math.toDegrees(tilt), Math.toDegrees(roll));
            byRig.append(line(tilt, roll, 2, pressures));
            stated.append(line(tilt * Math.sin(roll), tilt * Math.cos(roll), 2, pressures));
        }

        assertThat(warning(calibrate(byRig.toString()), "implausible")).contains("radians");
        assertThat(warning(calibrate(stated.toString()), "implausible")).contains("radians");
    }

    /** A head that gains 1° of sensitivity within the first few degrees, as real ones do, and which no polynomial follows. */
    private String kinked(double tilt, double roll) {
        return RigTable.cells(probe.onRig(tilt + Math.tanh(tilt / 3), roll, 0, 0, 2));
    }

    private String kinkedHead(double deltaZ, int firstTilt) {
        var text = new StringBuilder("beta1,beta2,speed,p1,p2,p3,p4,p5,p6\n");
        for (int tilt = firstTilt; tilt <= 24; tilt += 3) {
            for (int roll = 0; roll < 360; roll += 15) {
                text.append(line(tilt, roll, 2, kinked(tilt + deltaZ, roll)));
            }
        }
        return text.toString();
    }

    private Result calibrate(String table, String... keys) {
        bench.write("rig.csv", table);
        return bench.submit(
                "rakes", "probe-calibration", RigTable.WATER, "points: rig.csv", ONE, String.join("\n", keys));
    }
}
