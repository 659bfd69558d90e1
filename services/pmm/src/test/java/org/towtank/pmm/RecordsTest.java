package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.pmm.SimulatedCampaign.codes;
import static org.towtank.pmm.SimulatedRun.ramp;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Refusal;

/** Records as tanks make them. Each must give the simulated period and derivatives. */
class RecordsTest {
    private final SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS).drifts(0, 5, 10, 15);

    @ParameterizedTest
    @CsvSource({
        "0.02, ''",
        "-0.3, ''",
        "0.4, ''",
        "2.9, ''",
        "5.1, ''",
        "0.02, y psi",
        "-0.3, y psi",
        "0.4, y psi",
        "5.1, y psi",
        "0.02, y",
        "5.1, y",
        "2.9, psi"
    })
    void theTriggerTimesARecordWhereverItStarts(double start, String unrecorded) {
        Findings findings = analyse(0.5, run -> {
            run.from = start;
            run.to = start + 26;
            run.rate = 100;
            run.towing(campaign.hull).without(unrecorded.split(" ", -1));
        });

        assertThat(cell(findings, "timedBy")).isEqualTo("trigger");
        assertThat(cell(findings, "periods")).isEqualTo("3");
        assertThat(codes(findings).contains("nominal-motion")).isEqualTo(!unrecorded.isEmpty());
    }

    @Test
    void theWindowEndsOnTheLastEdgeOfAWholePeriod() {
        Findings findings = analyse(0.3, run -> run.to = 30);

        assertThat(number(findings, "from")).isCloseTo(0, within(0.005));
        assertThat(number(findings, "to")).isCloseTo(3 * 8.013, within(0.005));
    }

    @Test
    void aRecordThatTheTriggerStoppedKeepsItsLastPeriod() {
        assertThat(cell(analyse(0.3, run -> run.to = 2 * 8.013), "periods")).isEqualTo("2");
    }

    @Test
    void aSinglePeriodIsEnoughWithATrigger() {
        assertThat(cell(analyse(0.5, run -> run.to = 8.3), "periods")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1, 0.2})
    void bouncesAndSpikesOfAnyPolarityAreIgnored(double gain) {
        Findings findings = analyse(0.5, run -> {
            run.rate = 500;
            run.towing(campaign.hull).without("y", "psi");
            double[] trigger = run.columns.get("trigger");
            for (int i = trigger.length - 10; i > 0; i--) {
                if (trigger[i] > 2.5 && trigger[i - 1] <= 2.5) {
                    trigger[i + 2] = 0;
                    trigger[i + 5] = 0;
                }
            }
            trigger[900] = 5;
            trigger[3900] = 5;
            trigger[8200] = 5;
            run.change("trigger", (t, volts) -> gain * volts);
        });

        assertThat(cell(findings, "periods")).isEqualTo("3");
    }

    @Test
    void aDeadOrOncePerPeriodTriggerGivesWayToTheMotion() {
        var random = new Random(1);
        for (DoubleUnaryOperator trigger :
                List.<DoubleUnaryOperator>of(t -> 0, t -> 0.01 * random.nextGaussian(), t -> t % 8.013 < 0.1 ? 5 : 0)) {
            Findings findings = analyse(0.3, run -> run.towing(campaign.hull).record("trigger", trigger));

            assertThat(cell(findings, "timedBy")).isEqualTo("y");
            assertThat(codes(findings)).contains("trigger-unusable");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "trigger"})
    void startUpAndRunDownAreLeftOut(String unrecorded) {
        Findings findings = analyse(0.3, run -> {
            run.from = -5;
            run.to = 75;
            run.envelope = t -> ramp(t, 0, 21) - Math.max(0, Math.min(1, (t - 55) / 12));
            run.towing(campaign.hull).without(unrecorded);
        });

        assertThat(number(findings, "from")).isBetween(21.0, 25.0);
        assertThat(number(findings, "to")).isBetween(45.0, 55.0);
    }

    @Test
    void aWholeCarriageRecordIsCutToItsSteadySpeed() {
        Findings findings = analyse(0.5, run -> {
            run.to = 50;
            run.carriage = RecordsTest::wholeTank;
            run.towing(campaign.hull).without("trigger");
        });

        assertThat(number(findings, "from")).isGreaterThan(8);
        assertThat(number(findings, "to")).isLessThan(42);
    }

    @Test
    void driftRunsAreSteadyRecords() {
        campaign.points.clear();
        for (double angle : new double[] {0, 6, 12}) {
            SimulatedRun run = SimulatedRun.drift(angle).with(each -> {
                each.to = 50;
                each.carriage = RecordsTest::wholeTank;
            });
            campaign.with(run.towing(campaign.hull)
                    .with(each -> each.keys.removeAll())
                    .noisy(new Random(2), 0.01));
        }

        Findings findings = campaign.analyseExpectingTruth(0.5);

        assertThat(findings.values()).containsOnlyKeys("Xuu", "Xvv", "Yv", "Yv|v|", "Nv", "Nv|v|");
        assertThat(findings.values().get("Yv").uncertainty()).isPositive();
        assertThat(number(findings, "from")).isBetween(8.0, 13.0);
        assertThat(findings.table("points").rows().get(1).text("point")).isEqualTo("drift-6.0");
    }

    @Test
    void theTestIsFoundFromTheMotion() {
        Findings findings = analyse(0.3, run -> run.towing(campaign.hull).keys.removeAll());

        assertThat(findings.table("runs").rows())
                .extracting(row -> row.text("test"))
                .containsExactly("sway", "yaw");
    }

    @Test
    void loadsAloneAreTakenToStartAtZeroPhase() {
        Findings findings = analyse(0.5, run -> run.towing(campaign.hull).without("y", "psi", "trigger"));

        assertThat(codes(findings)).contains("assumed-phase");
    }

    @Test
    void theHeadingTimesAYawRunWithoutY() {
        campaign.with(
                yaw(0.4, 0).with(run -> run.from = 3).towing(campaign.hull).without("y", "trigger"));

        assertThat(cell(campaign.analyseExpectingTruth(0.5), "timedBy")).isEqualTo("psi");
    }

    @Test
    void aGapIsFilledFromTheOtherPeriods() {
        Findings findings = analyse(0.5, run -> run.towing(campaign.hull).losing(11.2, 13.5));

        assertThat(cell(findings, "periods")).isEqualTo("3");
    }

    @Test
    void aSlowRecorderLosesNothing() {
        analyse(1, run -> {
            run.rate = 4;
            run.towing(campaign.hull).without("trigger");
        });
    }

    @Test
    void theFilterTakesOffVibrationAndShiftsNoPhase() {
        Consumer<SimulatedRun> shaken = run -> {
            run.rate = 100;
            run.towing(campaign.hull).change("Y", (t, y) -> y + 40 * Math.cos(2 * Math.PI * 4.06 * t));
        };
        double unfiltered = worstHarmonicError(shaken);
        campaign.option("lowPass", "1.5");

        assertThat(worstHarmonicError(shaken)).isLessThan(unfiltered / 3);
        analyse(1, run -> {});
        assertThat(codes(campaign.option("lowPass", "0.3").analyse())).contains("low-cutoff");
    }

    @Test
    void anEncoderThatTurnsWithTheDriftGetsItAdded() {
        SimulatedRun run = yaw(0.4, 8).towing(campaign.hull);
        run.change("psi", (t, psi) -> psi - Math.toRadians(8));

        Findings findings = campaign.with(sway(0.3), yaw(0.3, 0), run).analyseExpectingTruth(0.5);

        assertThat(findings.values()).containsKey("Yv|r|");
        assertThat(codes(findings)).contains("motion-mismatch");
    }

    @Test
    void harmonicsAreCountedFromZeroPhase() {
        SimulatedRun run = sway(0.3).with(each -> each.from = 2.7).towing(campaign.hull);
        double omega = 2 * Math.PI / run.period;
        run.record("N", t -> 1 + 2 * Math.sin(omega * t) - 3 * Math.cos(2 * omega * t) + 4 * Math.sin(3 * omega * t));

        ResultTable.Row row = campaign.with(run.without("trigger"))
                .analyse()
                .table("harmonics")
                .rows()
                .get(2);

        assertThat(Stream.of("mean", "sin1", "cos1", "sin2", "cos2", "sin3", "cos3")
                        .mapToDouble(column -> row.number(column).orElseThrow())
                        .toArray())
                .containsExactly(new double[] {1, 2, 0, 0, -3, 4, 0}, within(0.002));
    }

    @Test
    void recordsThatShowNoSteadyPeriodAreRefused() {
        assertRefused(run -> run.to = 6, "whole period");
        assertRefused(run -> run.envelope = t -> t / 26, "never repeats");
        assertRefused(run -> run.rate = 1.5, "samples in a period");
        assertRefused(
                run -> run.with(each -> each.to = 7).towing(campaign.hull).keys.removeAll(), "steady run");
    }

    @Test
    void scaledColumnsGiveTheSameDerivatives() {
        analyse(0.3, run -> {
            run.towing(campaign.hull);
            double omega = 2 * Math.PI / run.period;
            for (Force force : Force.values()) {
                double scale = 0.5 * SimulatedHull.DENSITY * Math.pow(SimulatedHull.LENGTH, force == Force.N ? 3 : 2);
                run.change(
                        force.name(),
                        (t, load) -> load
                                / scale
                                / Math.pow(
                                        Math.hypot(SimulatedRun.SPEED, run.amplitude * omega * Math.cos(omega * t)),
                                        2));
                run.columns.put(force.prime(), run.columns.remove(force.name()));
            }
        });
    }

    @Test
    void aLoadThatDoesNotRepeatIsWarnedOf() {
        SimulatedRun run = sway(0.3).towing(campaign.hull);
        run.change("Y", (t, y) -> y * (0.5 + t / 26));

        assertThat(codes(campaign.with(run).analyse())).contains("unsteady");
    }

    @Test
    void deadChannelsAndWrongUnitsAreRefused() {
        assertRefused(run -> run.towing(campaign.hull).record("y", t -> 0), "amplitude");
        assertRefused(run -> run.towing(campaign.hull).change("y", (t, metres) -> 1000 * metres), "unit");
        assertRefused(run -> run.towing(campaign.hull).keys.put("test", "yaw"), "psi swings by only");
    }

    @Test
    void rigsOfEverySizeAndHabitAreTimed() {
        var random = new Random(3);
        for (int rig = 0; rig < 40; rig++) {
            SimulatedRun run =
                    rig % 2 == 0 ? sway(0.05 + 0.3 * random.nextDouble()) : yaw(0.1 + 0.3 * random.nextDouble(), 0);
            double period = 4 + 12 * random.nextDouble();
            double startUp = period * (0.5 + 2.5 * random.nextDouble());
            double end = startUp + period * (2.2 + 4 * random.nextDouble());
            run.period = period;
            run.rate = 20 + 60 * random.nextDouble();
            run.from = rig % 3 == 0 ? startUp + 0.3 * period * random.nextDouble() : -period * random.nextDouble();
            run.to = rig % 5 < 2 ? end : end + 3 * period;
            run.envelope = t -> ramp(t, 0, startUp) - ramp(t, end, end + 2 * period);
            run.towing(campaign.hull).keys.remove("period");
            run.change("y", (t, y) -> 0.7 + y + 0.002 * run.amplitude * random.nextGaussian());
            campaign.runs.clear();

            Findings findings = campaign.with(run.noisy(random, 0.05).without(rig % 7 < 3 ? "" : "trigger"))
                    .analyse();

            assertThat(number(findings, "period")).as("rig %d", rig).isCloseTo(period, withinPercentage(0.2));
            assertThat(number(findings, "amplitude")).as("rig %d", rig).isCloseTo(run.amplitude, withinPercentage(0.2));
            assertThat(number(findings, "to") - number(findings, "from"))
                    .as("rig %d", rig)
                    .isGreaterThan(end - startUp - 2.1 * period);
        }
    }

    private void assertRefused(Consumer<SimulatedRun> fault, String words) {
        campaign.runs.clear();
        campaign.with(sway(0.3).with(fault));

        assertThatThrownBy(campaign::analyse).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    /** Against the same run without the fault, in N. */
    private double worstHarmonicError(Consumer<SimulatedRun> fault) {
        campaign.runs.clear();
        List<ResultTable.Row> rows = campaign.with(sway(0.3), sway(0.3).with(fault))
                .analyse()
                .table("harmonics")
                .rows();
        return Stream.of("mean", "cos1", "cos2", "cos3")
                .mapToDouble(column -> Math.abs(rows.get(1).number(column).orElseThrow()
                        - rows.get(4).number(column).orElseThrow()))
                .max()
                .orElseThrow();
    }

    /** Analyses a sway run and a yaw run that are both recorded in one way. */
    private Findings analyse(double percent, Consumer<SimulatedRun> recording) {
        campaign.runs.clear();
        Findings findings = campaign.with(sway(0.3).with(recording), yaw(0.4, 0).with(recording))
                .analyseExpectingTruth(percent);
        assertThat(findings.values()).containsKeys("Yvdot", "Nrdot");
        assertThat(number(findings, "period")).isCloseTo(8.013, within(0.003));
        return findings;
    }

    /** At rest until 2 s, at speed from 8 s to 42 s, and at rest from 46 s. */
    private static double wholeTank(double t) {
        double up = Math.max(0, Math.min(6, t - 2));
        double down = Math.max(0, Math.min(4, t - 42));
        return SimulatedRun.SPEED * (up * up / 12 + Math.max(0, Math.min(38, t - 8)) - down * down / 8);
    }

    private static String cell(Findings findings, String column) {
        return findings.table("runs").rows().get(0).text(column);
    }

    private static double number(Findings findings, String column) {
        return findings.table("runs").rows().get(0).number(column).orElseThrow();
    }
}
