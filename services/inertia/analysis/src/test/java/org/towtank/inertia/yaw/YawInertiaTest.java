package org.towtank.inertia.yaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.inertia.yaw.SimulatedStand.LAMBDA;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.towtank.inertia.Trial;

/** Validation against a simulation's inputs; no measurements by this method are published. */
class YawInertiaTest {
    private final SimulatedStand stand = new SimulatedStand(1);

    static Stream<Named<Consumer<SimulatedStand>>> records() {
        return Stream.of(
                Named.of("a pause", stand -> {}),
                Named.of("no pause", stand -> stand.pause = 0),
                Named.of("a brief pause", stand -> stand.pause = 0.15),
                Named.of("a long pause", stand -> stand.pause = 60),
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

    /** The truth must lie within two stated standard deviations about 95 times in 100. */
    @ParameterizedTest
    @CsvSource({"momentum, 2, 3", "momentum, 0, 3", "momentum, 2, 1", "energy, 2, 3"})
    void statedUncertaintyIsHonest(String algorithm, double pause, int runs) {
        double[] scores = IntStream.range(0, 200)
                .mapToDouble(seed -> {
                    var seeded = new SimulatedStand(seed);
                    seeded.pause = pause;
                    var records = IntStream.range(0, runs).mapToObj(run -> seeded.record(30 + 10 * run));
                    return SimulatedStand.analyse(algorithm, records.toList()).score("lambda66", LAMBDA);
                })
                .toArray();

        assertThat(Trial.coverage(scores)).isBetween(0.92, 0.995);
        assertThat(Trial.rms(scores)).isBetween(0.7, 1.15);
    }
}
