package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.pmm.SimulatedCampaign.codes;
import static org.towtank.pmm.SimulatedCampaign.messages;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.data.Point;
import org.towtank.pmm.trial.Force;

/** Faults of the programme and of the data that no single point or run shows. */
class CautionsTest {
    private final SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS);
    private final Random random = new Random(1);

    /** A short form of {@link AlarmBenchmark}. */
    @Test
    void noCheckFiresOnMoreThanOneSoundCampaignInFifty() {
        AlarmRates.soundProgrammes().forEach((name, exact) -> {
            int count = exact.runs.isEmpty() ? 300 : 60;
            assertThat(AlarmRates.of(exact, AlarmRates.Noise.MIXES, count, sound -> {})
                            .values())
                    .as(name)
                    .allMatch(percent -> percent <= 2);
        });
    }

    @Test
    void aRunIsNotBlamedForTheFormOfTheTerms() {
        assertThat(AlarmRates.of(AlarmRates.otherForm(), AlarmRates.Noise.MIXES, 12, sound -> {}))
                .doesNotContainKey("suspect");
        assertThat(AlarmRates.of(
                        AlarmRates.otherForm(),
                        AlarmRates.Noise.MIXES,
                        4,
                        each -> each.runs.get(5).change("N", (t, n) -> 1.3 * n)))
                .containsEntry("suspect", 100.0);
    }

    @Test
    void anglesToOneSideAreWarnedOfUntilTheOtherIsMeasured() {
        campaign.drifts(-0.3, 5, 10, 15).rudders(-10, -20, -30);
        assertThat(messages(campaign.analyse(), "one-sided")).contains("All drift angles", "All rudder angles");

        assertThat(campaign.drifts(-5).rudders(10).analyse().warnings()).isEmpty();
    }

    @Test
    void swayGivesTheOtherSideUnlessTheFitIsStaged() {
        campaign.drifts(0, 5, 10, 15).with(sway(0.3));

        assertThat(codes(campaign.analyse())).doesNotContain("one-sided");
        assertThat(codes(campaign.option("algorithm", "fourier").analyse())).contains("one-sided");
    }

    /** The rudder's forces are the same in newtons at both speeds, so scaled they are 1 and 4, and 3 is 120 % of their mean. */
    @Test
    void aRudderInAPropellersRaceDependsOnSpeed() {
        campaign.rudders(-20, -10, 10, 20).rudders(-20, -10, 10, 20);
        for (int i = 4; i < 8; i++) {
            campaign.changePoint(i, "speed", speed -> speed / 2);
        }

        assertThat(messages(campaign.noisy(random, 0.001, 0).analyse(), "speed-dependence"))
                .contains("the rudder part of N by 120 % between 0.60 and 1.20 m/s");
    }

    @Test
    void loadsThatScaleWithSpeedMayBePooled() {
        campaign.drifts(-10, -5, 0, 5, 10).atSpeed(0.6).drifts(-20, -10, 10, 20).withProgramme();

        assertThat(campaign.noisy(random, 0.02, 0.2).analyse().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.04, lagged the motion by 0.04", "-0.02, led the motion by 0.02"})
    void aDelayOfTheLoadsIsMeasured(double delay, String found) {
        for (double amplitude : new double[] {0.2, 0.35, 0.5}) {
            campaign.with(
                    sway(amplitude).with(run -> run.loadDelay = delay),
                    yaw(amplitude, 0).with(run -> run.loadDelay = delay));
        }

        assertThat(messages(campaign.drifts(-10, -5, 0, 5, 10).analyse(), "unstated-delay"))
                .contains("Y " + found, "N " + found, "sensors.NAME.delay");
    }

    @Test
    void aRunThatIsThereTwiceIsNamedEvenUnderAnotherZero() {
        SimulatedRun copy = sway(0.3).with(run -> run.name = "again").towing(campaign.hull);
        copy.change("Y", (t, y) -> y + 0.1);

        assertThat(messages(campaign.with(sway(0.3), sway(0.2), copy).analyse(), "duplicate"))
                .startsWith("Run again has the very same loads as sway-0.3. A copy");
    }

    @Test
    void aPointThatIsThereTwiceIsNamedWhateverItsAngle() {
        SimulatedCampaign noisy = campaign.drifts(-10, -5, 0, 5, 10, 10).noisy(random, 0.02, 0);
        assertThat(noisy.analyse().warnings()).isEmpty();

        noisy.points.add(new Point(
                "copy#1", noisy.points.get(3).values(), noisy.points.get(3).labels()));
        noisy.changePoint(6, "drift", drift -> 3 * drift);

        assertThat(messages(noisy.analyse(), "duplicate")).contains("Point copy#1", "table#4");
    }

    @Test
    void repeatsThatAgreeToAFewDigitsAreNoCopies() {
        campaign.drifts(-10, -5, 0, 5, 10, 10);
        for (int i = 0; i < 6; i++) {
            for (Force force : Force.values()) {
                campaign.changePoint(i, force.name(), load -> Math.rint(10 * load) / 10);
            }
        }

        assertThat(codes(campaign.analyse())).doesNotContain("duplicate");
    }

    @Test
    void theSmallSurgeForceOfASelfPropelledModelIsNoPoorFitUnlessItIsTrulyMissed() {
        SimulatedCampaign propelled =
                new SimulatedCampaign(SimulatedHull.MODULUS.but(160, "Xuu 0 Xvv -2")).drifts(-12, -8, -4, 0, 4, 8, 12);

        assertThat(codes(propelled.noisy(random, 0.1, 0).analyse())).doesNotContain("poor-fit");

        for (int i = 0; i < 7; i += 2) {
            propelled.changePoint(i, "X", x -> x + 5);
        }
        assertThat(messages(propelled.analyse(), "poor-fit")).contains("misses X");
    }
}
