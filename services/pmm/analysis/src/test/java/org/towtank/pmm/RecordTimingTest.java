package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.pmm.SimulatedCampaign.codes;
import static org.towtank.pmm.SimulatedRecords.analyse;
import static org.towtank.pmm.SimulatedRecords.cell;
import static org.towtank.pmm.SimulatedRecords.number;
import static org.towtank.pmm.SimulatedRun.ramp;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Findings;

/** A record's period, phase and steady window, from its trigger, its motion or its loads. */
class RecordTimingTest {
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
        Findings findings = analyse(campaign, 0.5, run -> {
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
        Findings findings = analyse(campaign, 0.3, run -> run.to = 30);

        assertThat(number(findings, "from")).isCloseTo(0, within(0.005));
        assertThat(number(findings, "to")).isCloseTo(3 * 8.013, within(0.005));
    }

    @Test
    void aRecordThatTheTriggerStoppedKeepsItsLastPeriod() {
        assertThat(cell(analyse(campaign, 0.3, run -> run.to = 2 * 8.013), "periods"))
                .isEqualTo("2");
    }

    @Test
    void aSinglePeriodIsEnoughWithATrigger() {
        assertThat(cell(analyse(campaign, 0.5, run -> run.to = 8.3), "periods")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1, 0.2})
    void bouncesAndSpikesOfAnyPolarityAreIgnored(double gain) {
        Findings findings = analyse(campaign, 0.5, run -> {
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
            Findings findings =
                    analyse(campaign, 0.3, run -> run.towing(campaign.hull).record("trigger", trigger));

            assertThat(cell(findings, "timedBy")).isEqualTo("y");
            assertThat(codes(findings)).contains("trigger-unusable");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "trigger"})
    void startUpAndRunDownAreLeftOut(String unrecorded) {
        Findings findings = analyse(campaign, 0.3, run -> {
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
        Findings findings = analyse(campaign, 0.5, run -> {
            run.to = 50;
            run.carriage = RecordTimingTest::wholeTank;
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
                each.carriage = RecordTimingTest::wholeTank;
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
    void loadsAloneAreTakenToStartAtZeroPhase() {
        Findings findings =
                analyse(campaign, 0.5, run -> run.towing(campaign.hull).without("y", "psi", "trigger"));

        assertThat(codes(findings)).contains("assumed-phase");
    }

    @Test
    void theHeadingTimesAYawRunWithoutY() {
        campaign.with(
                yaw(0.4, 0).with(run -> run.from = 3).towing(campaign.hull).without("y", "trigger"));

        assertThat(cell(campaign.analyseExpectingTruth(0.5), "timedBy")).isEqualTo("psi");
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

    /** At rest until 2 s, at speed from 8 s to 42 s, and at rest from 46 s. */
    private static double wholeTank(double t) {
        double up = Math.max(0, Math.min(6, t - 2));
        double down = Math.max(0, Math.min(4, t - 42));
        return SimulatedRun.SPEED * (up * up / 12 + Math.max(0, Math.min(38, t - 8)) - down * down / 8);
    }
}
