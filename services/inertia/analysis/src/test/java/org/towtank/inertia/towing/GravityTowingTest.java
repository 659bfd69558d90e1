package org.towtank.inertia.towing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.inertia.towing.SimulatedRig.K11;
import static org.towtank.inertia.towing.SimulatedRig.WEIGHTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/** Validation against a simulation's inputs. */
class GravityTowingTest {
    private final SimulatedRig rig = new SimulatedRig(1);

    static Stream<Named<Consumer<SimulatedRig>>> records() {
        return Stream.of(
                Named.of("booster, coast and brake", rig -> {}),
                Named.of("stages stated, and a brake", rig -> rig.statesStages = true),
                Named.of("no noise", rig -> rig.noise = 0),
                Named.of("much noise", rig -> {
                    rig.noise = 0.02;
                    rig.rate = 1000;
                }),
                Named.of("10 Hz", rig -> rig.rate = 10),
                Named.of("1 kHz", rig -> rig.rate = 1000),
                Named.of("position", rig -> rig.recordsPosition = true),
                Named.of("position falling", rig -> {
                    rig.recordsPosition = true;
                    rig.direction = -1;
                    rig.rate = 500;
                }),
                Named.of("negative speed", rig -> rig.direction = -1),
                Named.of("a long wait", rig -> rig.rest = 90),
                Named.of("no rest and no brake", rig -> {
                    rig.rest = 0;
                    rig.braking = 0;
                }),
                Named.of("no booster", rig -> {
                    rig.boostTo = 0;
                    rig.pullSeconds = 40;
                }),
                Named.of("a gentle booster", rig -> rig.boostSeconds = 9),
                Named.of("a booster that overshoots", rig -> rig.boostTo = 1.06),
                Named.of("a gentle brake", rig -> rig.braking = 0.1),
                Named.of("a short coast", rig -> {
                    rig.coastSeconds = 2.5;
                    rig.rate = 200;
                }),
                Named.of("a coast almost to rest", rig -> rig.coastSeconds = 80),
                Named.of("a wave hump", rig -> rig.hump = 0.8),
                Named.of("a vibrating line", rig -> rig.vibration = 0.006));
    }

    @ParameterizedTest
    @MethodSource("records")
    void dynamicRecoversTheRigsTruth(Consumer<SimulatedRig> change) {
        change.accept(rig);
        Trial trial = rig.analyse("dynamic");

        assertThat(trial.value("k11")).isCloseTo(K11, within(0.003));
        assertThat(trial.warnings()).isEmpty();
        for (int i = 0; i < WEIGHTS.length; i++) {
            double steady = rig.steadySpeed(WEIGHTS[i]);
            assertThat(trial.rows("runs").get(i).text("coast")).isEqualTo("true");
            assertThat(trial.cell("runs", i, "steadySpeed")).isCloseTo(steady, withinPercentage(0.2));
            assertThat(trial.cell("runs", i, "resistance")).isCloseTo(rig.resistance(steady), withinPercentage(0.05));
        }
    }

    /** The true kinks are at 3.5, 15.5 and 22.5 s. Some data beside them may be lost, but none taken from beyond. */
    @Test
    void findsTheStagesInsideTheTrueOnes() {
        Trial trial = rig.analyse("dynamic");

        for (int i = 0; i < WEIGHTS.length; i++) {
            assertThat(trial.cell("runs", i, "from")).isBetween(3.5, 5.0);
            assertThat(trial.cell("runs", i, "pullUntil")).isBetween(14.0, 15.5);
            assertThat(trial.cell("runs", i, "to")).isBetween(21.0, 22.5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "three-point"})
    void firstOrderAlgorithmsReadHighAndSaySo(String algorithm) {
        rig.noise = 0.0005;
        Trial trial = rig.analyse(algorithm);

        assertThat(trial.warnings()).containsExactly("first-order");
        assertThat(trial.value("k11")).isBetween(K11 - 0.02, K11);
        for (int i = 0; i < WEIGHTS.length; i++) {
            assertThat(trial.cell("runs", i, "steadySpeed") / rig.steadySpeed(WEIGHTS[i]))
                    .isBetween(1.0, 1.01);
        }
    }

    @Test
    void aStatedDegreeThatIsTooLowIsWarnedOf() {
        var runs = rig.runs(3, 6, 12);

        assertThat(Trial.of(new GravityTowing(), SimulatedRig.KEYS.replace("'dynamic'", "'dynamic', 'degree': 2"), runs)
                        .said("poor-fit"))
                .contains("a higher degree than 2");
        assertThat(Trial.of(new GravityTowing(), SimulatedRig.KEYS.replace("'dynamic'", "'dynamic', 'degree': 5"), runs)
                        .warnings())
                .isEmpty();
    }

    @Test
    void theFirstRunOfACampaignAlreadyGivesAnAnswer() {
        Trial dynamic = SimulatedRig.analyse("dynamic", rig.runs(6));
        Trial exponential = SimulatedRig.analyse("exponential", rig.runs(6));

        assertThat(dynamic.value("k11")).isCloseTo(K11, within(0.01));
        double uncertainty = dynamic.cell("runs", 0, "steadySpeedUncertainty");
        assertThat(uncertainty).isLessThan(0.015 * rig.steadySpeed(6));
        assertThat(dynamic.cell("runs", 0, "steadySpeed")).isCloseTo(rig.steadySpeed(6), within(3 * uncertainty));
        assertThat(exponential.warnings()).contains("few-weights");
        assertThat(exponential.findings().values()).doesNotContainKey("k11");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void withoutACoastThereAreSteadySpeedsButNoK11(int runs) {
        rig.coastSeconds = 0;
        Trial trial = SimulatedRig.analyse("dynamic", rig.runs(WEIGHTS).subList(0, runs));

        assertThat(trial.warnings()).contains("no-coast").doesNotContain("implausible");
        assertThat(trial.findings().values()).doesNotContainKey("k11");
        assertThat(trial.cell("runs", 0, "steadySpeed")).isCloseTo(rig.steadySpeed(WEIGHTS[0]), withinPercentage(1.5));
    }

    @Test
    void aBoosterThatOvershootsIsNotTakenForALanding() {
        rig.boostTo = 1.1;
        rig.coastSeconds = 0;

        assertThat(rig.analyse("dynamic").warnings()).containsExactly("no-coast");
    }

    @Test
    void aRunWithTheWrongWeightIsMarkedAndDoesNotSpoilTheRest() {
        List<Recorded> runs = new ArrayList<>(rig.runs(WEIGHTS));
        runs.set(3, rig.run(6, 6.5));
        Trial trial = SimulatedRig.analyse("dynamic", runs);

        assertThat(trial.suspects()).containsExactly("run-4");
        assertThat(trial.value("k11")).isCloseTo(K11, within(0.003));
    }

    @Test
    void theFirstOrderAlgorithmsJudgeARunByTheCurveWithoutIt() {
        List<Recorded> runs = new ArrayList<>(rig.runs(WEIGHTS));
        runs.set(3, rig.run(6, 7.5));

        assertThat(SimulatedRig.analyse("exponential", runs).suspects()).containsExactly("run-4");
    }

    @Test
    void threePointRefusesADenominatorLostInNoise() {
        rig.pullSeconds = 2;
        rig.statesStages = true;

        assertThatThrownBy(() -> SimulatedRig.analyse("three-point", rig.runs(2)))
                .hasMessageContaining("v1 + v3 − 2·v2");
    }

    @Test
    void slowCoastsGiveNoK11ByThePapersMethod() {
        Trial trial = SimulatedRig.analyse("exponential", rig.runs(0.8, 1.2, 1.6));

        assertThat(trial.warnings()).contains("no-k11");
        assertThat(trial.findings().values()).doesNotContainKey("k11");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002})
    void aModelAtRestIsRefused(double noise) {
        double[] speed = new Random(3).doubles(1000).map(r -> noise * (r - 0.5)).toArray();
        var atRest = new Recorded(50, Map.of("speed", speed), Map.of("weight", 3.0), "{}");

        assertThatThrownBy(() -> SimulatedRig.analyse("dynamic", List.of(atRest)))
                .hasMessageMatching("(the model never moves|no stretch looks like the pull).*");
    }

    /** Lamb, Hydrodynamics, article 115: k1 of prolate spheroids. */
    @Test
    void ellipsoidAgreesWithLambsTable() {
        assertThat(Ellipsoid.k11(1, 1, 0.5)).isCloseTo(0.5, within(1e-12));
        assertThat(Ellipsoid.k11(2, 1, 0.5)).isCloseTo(0.209, within(0.0015));
        assertThat(Ellipsoid.k11(4.99, 1, 0.5)).isCloseTo(0.059, within(0.0005));
        assertThat(Ellipsoid.k11(9.97, 1, 0.5)).isCloseTo(0.021, within(0.0005));
    }
}
