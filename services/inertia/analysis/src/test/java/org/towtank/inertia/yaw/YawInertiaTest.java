package org.towtank.inertia.yaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.inertia.yaw.SimulatedStand.LAMBDA;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.inertia.Campaigns;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/** Validation against a simulation's inputs; no measurements by this method are published. */
class YawInertiaTest {
    private final SimulatedStand stand = new SimulatedStand(1);

    static Stream<Named<Consumer<SimulatedStand>>> records() {
        return Stream.of(
                Named.of("a pause", stand -> {}),
                Named.of("no pause", stand -> stand.pause = 0),
                Named.of("a brief pause", stand -> stand.pause = 0.15),
                Named.of("a long pause", stand -> stand.pause = 60),
                Named.of("light linear damping", stand -> {
                    stand.linearDamping = 1;
                    stand.quadraticDamping = 0;
                }),
                Named.of("no noise", stand -> stand.angleNoise = 0),
                Named.of("a coarse encoder", stand -> {
                    stand.angleNoise = 0;
                    stand.encoderStep = 0.036;
                }),
                Named.of("an angle from 0 to 360°", stand -> stand.countsTo360 = true),
                Named.of("50 Hz", stand -> stand.rate = 50),
                Named.of("1 kHz with much noise", stand -> {
                    stand.rate = 1000;
                    stand.angleNoise = 0.1;
                }),
                Named.of("a short return", stand -> stand.mirrored = 0.4),
                Named.of("a short return and free swings", stand -> {
                    stand.mirrored = 0.42;
                    stand.afterwards = 8;
                }),
                Named.of("a tachometer's offset", stand -> stand.tachometerOffset = 0.5),
                Named.of("torque of the other sign", stand -> stand.torqueSign = -1));
    }

    @ParameterizedTest
    @MethodSource("records")
    void bothAlgorithmsRecoverTheStandsTruth(Consumer<SimulatedStand> change) {
        change.accept(stand);
        for (String algorithm : List.of("momentum", "energy")) {
            Trial trial = stand.analyse(algorithm);

            assertThat(trial.value("lambda66")).as(algorithm).isCloseTo(LAMBDA, withinPercentage(0.5));
            assertThat(trial.warnings()).isEmpty();
            assertThat(trial.rows("swings")).hasSize(3);
            assertThat(trial.cell("swings", 0, "pause")).isCloseTo(stand.pause, within(0.04));
        }
    }

    @Test
    void scalesLambdaAsAManoeuvringDerivative() {
        assertThat(stand.analyse("momentum").value("Nrdot")).isCloseTo(-11 / (500 * 51.53632), withinPercentage(0.3));
    }

    @Test
    void findsEverySwingOfARecord() {
        stand.afterwards = 3;
        Trial trial = SimulatedStand.analyse("momentum", List.of(stand.record(30, -45, 45, 20)));

        assertThat(trial.cell("runs", 0, "swings")).isEqualTo(4);
        assertThat(trial.value("lambda66")).isCloseTo(LAMBDA, withinPercentage(0.3));
    }

    @Test
    void aFlywheelCountedTheOtherWayIsTurnedRound() {
        stand.flywheelSign = -1;
        Trial trial = stand.analyse("energy");

        assertThat(trial.warnings()).containsExactly("sign");
        assertThat(trial.value("lambda66")).isCloseTo(LAMBDA, withinPercentage(0.5));
    }

    @Test
    void aHastyReturnIsMeasuredAndWarnedOf() {
        stand.haste = 0.06;
        Trial trial = stand.analyse("momentum");

        assertThat(trial.cell("runs", 0, "asymmetry")).isCloseTo(6, within(0.2));
        assertThat(trial.warnings()).containsExactly("asymmetric-return");
        assertThat(trial.suspects()).hasSize(3);
        assertThat(trial.score("lambda66", LAMBDA)).isBetween(0.5, 2.0);
    }

    /** Taken for the crest, the held angle puts λ66 low by a further c·lag²/2, 0.5 % at 50 ms. What is left is the return's asymmetry. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.05, 0.1})
    void aClampThatClosesAfterTheCrestIsAllowedFor(double lag) {
        stand.clampLag = lag;
        stand.angleNoise = 0.0005;
        Trial trial = stand.analyse("momentum");

        assertThat(trial.value("lambda66")).isCloseTo(LAMBDA, withinPercentage(0.01 + 70 * lag * lag));
        assertThat(trial.score("lambda66", LAMBDA)).isBetween(-2.0, 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"momentum", "energy"})
    void theAnglesZeroIsFittedFromBothSides(String algorithm) {
        stand.zero = 0.5;
        Trial trial = stand.analyse(algorithm);

        assertThat(trial.value("lambda66")).isCloseTo(LAMBDA, withinPercentage(0.3));
        assertThat(trial.value("angleZero")).isCloseTo(0.5, within(0.03));
        assertThat(trial.cell("runs", 1, "lambda66")).isCloseTo(LAMBDA, withinPercentage(0.3));
        assertThat(trial.warnings()).containsExactly("angle-zero");
    }

    @Test
    void swingsToOneSideAreWarnedOf() {
        Trial trial = SimulatedStand.analyse("momentum", List.of(stand.record(30), stand.record(40)));

        assertThat(trial.warnings()).containsExactly("one-sided");
        assertThat(trial.findings().values()).doesNotContainKey("angleZero");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void aBadSwingBlamesNoOther(int runs) {
        List<Recorded> records = new ArrayList<>(stand.alternating(runs));
        records.set(0, records.get(0).scaled("flywheel", 1.2));

        assertThat(SimulatedStand.analyse("momentum", records).suspects()).containsExactly("run-1");
    }

    @ParameterizedTest
    @CsvSource({
        "flywheel, 9.5493, rpm",
        "flywheel, 57.296, deg/s",
        "flywheel, 0.15915, turns a second",
        "angle, 0.017453, radians"
    })
    void aColumnInAnotherUnitIsNamed(String column, double factor, String slip) {
        Trial trial = SimulatedStand.analyse("momentum", Trial.scaled(stand.alternating(2), column, factor));

        assertThat(trial.said("implausible")).contains(slip);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'stiffness': 45 | 'stiffness': 0.7854 | per degree",
                "'stiffness': 45 | 'stiffness': 4.589 | rig.stiffness",
                "'stiffness': 45 | 'stiffness': 45000 | rig.stiffness",
                "'yawInertia': 14 | 'yawInertia': 137.3 | model.yawInertia",
                "'yawInertia': 14 | 'yawInertia': 1.428 | model.yawInertia",
                "'flywheelInertia': 0.25 | 'flywheelInertia': 2.45 | flywheel",
                "'length': 2.2 | 'length': 55 | the ship's length",
                "'length': 2.2 | 'length': 22 | model.length",
                "'density': 1000 | 'density': 1 | density"
            })
    void aSlipInAKeyIsNamed(String right, String wrong, String named) {
        Trial trial = Trial.of(new YawInertia(), SimulatedStand.KEYS.replace(right, wrong), stand.alternating(2));

        assertThat(trial.said("implausible")).contains(named);
    }

    @Test
    void refusesRecordsWithoutAReturn() {
        stand.mirrored = 0;
        assertThatThrownBy(() -> stand.analyse("momentum")).hasMessageContaining("no reversal");
        stand.afterwards = 6;
        assertThatThrownBy(() -> stand.analyse("momentum")).hasMessageContaining("leaves with it driven");
        stand.afterwards = 0;
        stand.mirrored = 0.25;
        assertThatThrownBy(() -> stand.analyse("momentum")).hasMessageContaining("Both legs must reach");
    }

    @Test
    void refusesARecordThatIsTooCoarse() {
        stand.rate = 10;
        assertThatThrownBy(() -> stand.analyse("momentum")).hasMessageContaining("Hz or more");
    }

    /** The truth must lie within two stated standard deviations about 95 times in 100, and sound data raise no alarm. */
    @ParameterizedTest
    @CsvSource({"momentum, 2, 3, 0.01", "momentum, 0, 2, 0", "energy, 2, 4, 0"})
    void statedUncertaintyIsHonest(String algorithm, double pause, int runs, double clampLag) {
        var series = Campaigns.of(150, seed -> {
            var seeded = new SimulatedStand(seed);
            seeded.pause = pause;
            seeded.clampLag = clampLag;
            return SimulatedStand.analyse(algorithm, seeded.alternating(runs));
        });

        series.assertHonest("lambda66", LAMBDA);
        assertThat(series.warned()).isEmpty();
    }
}
