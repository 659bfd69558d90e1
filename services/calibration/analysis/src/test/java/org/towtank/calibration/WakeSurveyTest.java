package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.calibration.Bench.column;
import static org.towtank.calibration.Bench.line;
import static org.towtank.calibration.Bench.number;
import static org.towtank.calibration.Bench.rows;
import static org.towtank.calibration.Bench.value;
import static org.towtank.calibration.Bench.warning;
import static org.towtank.calibration.RigTable.USUAL_TILTS;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.calibration.wake.WakeSurveyAnalysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable.Row;

/** A known wake, rising by a tenth of the carriage speed, is read through a calibration of simulated probes. */
class WakeSurveyTest {
    private static final String HEADER = "probe,theta,speed,p1,p2,p3,p4,p5,p6\n";
    /** Closed form: the mean vx is 0.4 + 4·r, and the annulus from 0.05 to 0.1 m has its centroid at r = 7/90 m. */
    private static final double WAKE_FRACTION = 13.0 / 45;

    private final SimulatedProbe a = new SimulatedProbe(1, 0.3);
    private final SimulatedProbe b = new SimulatedProbe(2, 0.3);
    private double skew;
    private Bench bench;

    @BeforeEach
    void calibrate(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.write(
                "rig.csv",
                new RigTable()
                        .turns("A", a, 0, USUAL_TILTS)
                        .turns("B", b, 180, USUAL_TILTS)
                        .toString());
        bench.submit(
                "rakes",
                "probe-calibration",
                RigTable.WATER,
                "points: rig.csv",
                "probes: [{id: A, holes: 5, radius: 0.05}, {id: B, holes: 6, theta0: 180, radius: 0.1}, {id: C}]");
    }

    @Test
    void recoversTheFlowAndItsHarmonics() {
        skew = 25;

        Result result = survey(arcs(0, 350, 10));

        assertThat(result.warnings()).isEmpty();
        assertThat(value(result, "wakeFraction")).isCloseTo(WAKE_FRACTION, within(5e-4));
        assertThat(rows(result, "points")).hasSize(72).allSatisfy(point -> {
            double[] truth = flow(number(point, "radius"), number(point, "theta"));
            assertThat(new double[] {number(point, "vx"), number(point, "vt"), number(point, "vr"), number(point, "cp")
                    })
                    .containsExactly(truth, within(0.002));
        });
        assertHarmonic(result, "vx", "2", 0.08, 2 * skew);
        assertHarmonic(result, "vt", "1", 0.1, -90);
        assertHarmonic(result, "vx", "0", 0.8, 0);
    }

    @Test
    void drawsContoursOnTheirLevelAndArrowsThatRise() {
        List<Plot> plots = survey(arcs(0, 350, 10)).plots();

        Plot.Series arrows = plots.get(1).series().get(0);
        assertThat(arrows.u()).allSatisfy(u -> assertThat(u).isCloseTo(0, within(0.002)));
        assertThat(arrows.v()).allSatisfy(v -> assertThat(v).isCloseTo(0.1, within(0.002)));
        List<Plot.Series> level = plots.get(0).series().stream()
                .filter(series -> series.name().equals("vx = 0.70"))
                .toList();
        assertThat(level).hasSize(1);
        List<Double> x = level.get(0).x();
        List<Double> y = level.get(0).y();
        assertThat(x.get(0)).isEqualTo(x.get(x.size() - 1));
        for (int i = 0; i < x.size(); i++) {
            double theta = Math.toDegrees(Math.atan2(x.get(i), y.get(i)));
            assertThat(flow(Math.hypot(x.get(i), y.get(i)), theta)[0]).isCloseTo(0.7, within(0.002));
        }
    }

    @ParameterizedTest
    @CsvSource({"315, 45, 3", "360, 45, 3", "330, 30, 5", "345, 15, 11", "355, 5, 35", "240, 120, 1"})
    void fitsAsManyOrdersAsTheAnglesCarry(int last, int step, double order) {
        assertThat(column(survey(arcs(0, last, step)), "radii", "order")).containsOnly(order);
    }

    @Test
    void crowdedAnglesDoNotPullTheMean() {
        Result result = survey(arcs(30, 330, 30) + arcs(-20, 20, 2));

        assertThat(value(result, "wakeFraction")).isCloseTo(WAKE_FRACTION, within(5e-4));
    }

    @Test
    void halfADiscGivesHarmonicsOnlyIfItIsSaidToBeSymmetric() {
        Result half = survey(arcs(0, 180, 15));
        Result mirrored = survey(arcs(0, 180, 15), "options: {symmetric: true}");

        assertThat(warning(half, "partial-circle")).isNotEmpty();
        assertThat(column(half, "harmonics", "order")).containsOnly(0);
        assertThat(value(half, "wakeFraction")).isCloseTo(WAKE_FRACTION, within(5e-4));
        assertThat(mirrored.warnings()).isEmpty();
        assertHarmonic(mirrored, "vt", "1", 0.1, -90);
        assertThat(column(mirrored, "radii", "points")).containsOnly(13);
    }

    @Test
    void everyPointKeepsItsRowAndOddOnesAreFlagged() {
        Result result = survey(line("A", 0, 2, RigTable.cells(a.pressures(23, 0, 2, 0)))
                + line("A", 10, 2, "900,100,0,0,0,0")
                + line("C", 20, 2, "1,2,1,1,1,1")
                + line("D", 30, 2, "1,2,1,1,1,1")
                + line("A", 40, 2, RigTable.cells(a.pressures(0, -19, 2, 0))));

        List<Row> points = rows(result, "points");
        assertThat(points)
                .extracting(row -> row.text("suspect"))
                .containsExactly("true", "true", "true", "true", "false");
        assertThat(points)
                .extracting(row -> row.text("reason"))
                .containsExactly("", "p2 − p6 is not positive", "the probe has no fit", "the probe is not known", "");
        assertThat(number(points.get(0), "alpha")).isCloseTo(23, within(1.0));
        assertThat(warning(result, "outside-calibration")).contains("disc#1.");
        assertThat(warning(result, "one-radius")).isNotEmpty();
        assertThat(result.values()).isEmpty();
    }

    @Test
    void aPortThatDiedSinceTheCalibrationGivesNoVelocities() {
        String table = arcs(0, 330, 30).replaceAll("(?m)^(A(,[^,]+){5}),[^,]+", "$1,0.0");

        Result result = survey(table);

        assertThat(warning(result, "dead-port")).contains("Probe A", "p4");
        assertThat(column(result, "radii", "radius")).containsExactly(0.1);
        assertThat(warning(survey(arcs(0, 330, 30).replaceAll("(?m),[^,]+$", ",0")), "frozen-port"))
                .contains("Probe B: p6")
                .doesNotContain("Probe A");
    }

    @Test
    void probesThatAreReadTogetherNeedTheirRakesOffset() {
        var text = new StringBuilder("theta,speed,A.p1,A.p2,A.p3,A.p4,A.p5,A.p6,B.p1,B.p2,B.p3,B.p4,B.p5,B.p6\n");
        for (int theta = 0; theta < 360; theta += 20) {
            text.append(line(theta, 2, pressures(a, 0.05, theta), pressures(b, 0.08, theta + 180)));
        }
        bench.write("disc.csv", text);

        assertThat(submit("rakes").failure()).contains("different rakes", "offset");
        Result result = submit("rakes", "probes: [{id: B, offset: 180, radius: 0.08}]");
        assertThat(column(result, "radii", "radius")).containsExactly(0.05, 0.08);
        assertThat(rows(result, "harmonics", "component", "vr", "order", "1"))
                .allSatisfy(row -> assertThat(number(row, "phase")).isCloseTo(0, within(1.0)));
    }

    @Test
    void isRedoneWhenItsCalibrationChangesAndRepeatsItsDoubts() {
        Result before = survey(arcs(0, 330, 30));
        bench.write(
                "rig.csv",
                new RigTable()
                        .turns("A", new SimulatedProbe(1, 200), 0, USUAL_TILTS)
                        .toString());

        bench.submit("rakes", "probe-calibration", RigTable.WATER, "points: rig.csv", "probes: {id: A, holes: 5}");

        assertThat(before.warnings()).isEmpty();
        assertThat(warning(bench.current("wake"), "poor-fit")).contains("Probe A");
    }

    /** 0.1.0 wrote no {@code method} in the table {@code fits}, and no look-up table's score. */
    @Test
    void readsACalibrationInTheFormOfTheFirstRelease() {
        String stored = bench.current("rakes").toJson().replaceAll(",\"(method|tableHeldOutRms)\":[^,}]+", "");
        double[] pressures = a.inWake(0.7, 0.1, 0, 0, 2);
        Map<String, Double> values = new HashMap<>(Map.of("q", 2000.0));
        IntStream.rangeClosed(1, 5).forEach(port -> values.put("p" + port, pressures[port - 1]));
        var findings = new Findings();

        new WakeSurveyAnalysis()
                .conclude(
                        new Evidence<>(
                                Settings.of(Json.parseObject("{}")),
                                List.of(new Point("one", values, Map.of("probe", "A"))),
                                List.of(),
                                Map.of(),
                                Result.fromJson(stored)),
                        findings);

        assertThat(stored).doesNotContain("\"method\":\"polynomial\",\"degree");
        assertThat(number(findings.table("points").rows().get(0), "vt")).isCloseTo(0.1, within(0.002));
    }

    @Test
    void withoutAnglesThereAreOnlyPoints() {
        bench.write("disc.csv", HEADER.replace("theta", "other") + arcs(0, 90, 45));

        assertThat(submit("rakes").tables()).containsOnlyKeys("points");
    }

    @Test
    void refusesAnUnknownCalibrationAndOneOfAnotherKind() {
        bench.write("disc.csv", HEADER + arcs(0, 90, 45));
        bench.submit("cell", "sensor", "points: [{load: 0, reading: 0}, {load: 1, reading: 1}]");

        assertThat(submit("absent").failure()).contains("\"absent\" is neither a file nor a campaign");
        assertThat(submit("cell").failure()).contains("is a sensor campaign");
        assertThat(survey(line("D", 30, 2, "1,2,1,1,1,1")).failure()).contains("Probe D", "not in the calibration");
    }

    /** vx, vt, vr and cp. */
    private double[] flow(double radius, double degrees) {
        double theta = Math.toRadians(degrees);
        double vx = 0.4 + 4 * radius + 0.08 * Math.cos(2 * (theta - Math.toRadians(skew)));
        return new double[] {vx, -0.1 * Math.sin(theta), 0.1 * Math.cos(theta), 0.15 - radius};
    }

    private String pressures(SimulatedProbe probe, double radius, double theta) {
        double[] flow = flow(radius, theta);
        return RigTable.cells(probe.inWake(flow[0], flow[1], flow[2], flow[3], 2));
    }

    private String arcs(int first, int last, int step) {
        var text = new StringBuilder();
        for (int theta = first; theta <= last; theta += step) {
            text.append(line("A", theta, 2, pressures(a, 0.05, theta)));
            text.append(line("B", theta, 2, pressures(b, 0.1, theta)));
        }
        return text.toString();
    }

    private Result survey(String rows, String... keys) {
        bench.write("disc.csv", HEADER + rows);
        return submit("rakes", keys);
    }

    private Result submit(String calibration, String... keys) {
        return bench.submit(
                "wake",
                "wake-survey",
                RigTable.WATER,
                "calibration: " + calibration,
                "points: disc.csv",
                String.join("\n", keys));
    }

    private static void assertHarmonic(Result result, String component, String order, double amplitude, double phase) {
        Row row = rows(result, "harmonics", "radius", "0.1", "component", component, "order", order)
                .get(0);
        assertThat(number(row, "amplitude")).isCloseTo(amplitude, within(0.001));
        assertThat(number(row, "phase")).isCloseTo(phase, within(0.5));
    }
}
