package org.towtank.inertia.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.inertia.rig.SimulatedLine.DRY_LOSS;
import static org.towtank.inertia.rig.SimulatedLine.EFFICIENCY;
import static org.towtank.inertia.rig.SimulatedLine.MOVING_MASS;
import static org.towtank.inertia.rig.SimulatedLine.VISCOUS_LOSS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.towtank.inertia.Campaigns;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/** Validation against a simulation's inputs. */
class TowingRigTest {
    private final SimulatedLine line = new SimulatedLine(1);

    static Stream<Named<Consumer<SimulatedLine>>> records() {
        return Stream.of(
                Named.of("pull, coast and brake", line -> {}),
                Named.of("stages stated", line -> line.statesStages = true),
                Named.of("no noise", line -> line.noise = 0),
                Named.of("much noise", line -> {
                    line.noise = 0.02;
                    line.rate = 500;
                }),
                Named.of("position", line -> {
                    line.recordsPosition = true;
                    line.noise = 0.0002;
                }),
                Named.of("25 Hz", line -> line.rate = 25),
                Named.of("a direct drive", line -> line.ratio = 1),
                Named.of("no brake", line -> line.braking = 0),
                Named.of("a gentle brake", line -> line.braking = 0.3),
                Named.of("no coast", line -> line.coastSeconds = line.braking = 0),
                Named.of("a trolley that rolls badly", line -> line.rolling = 0.05),
                Named.of("windage", line -> line.windage = 0.05));
    }

    @ParameterizedTest
    @MethodSource("records")
    void recoversTheRigsTruth(Consumer<SimulatedLine> change) {
        change.accept(line);
        Trial trial = line.analyse(line.runs());

        assertThat(trial.warnings()).isEmpty();
        assertThat(trial.value("efficiency")).isCloseTo(EFFICIENCY, within(0.002));
        assertThat(trial.value("movingMass")).isCloseTo(MOVING_MASS, withinPercentage(1));
        assertThat(trial.value("ballastFriction")).isCloseTo(line.rolling, within(0.0005));
        assertThat(RigCalibration.of(trial.result()).losses().value(1.5))
                .isCloseTo(DRY_LOSS + 1.5 * VISCOUS_LOSS + 2.25 * line.windage, withinPercentage(1));
    }

    @Test
    void theBareLineAloneTellsMassAndLossesOnlyOverTheEfficiency() {
        List<Recorded> runs = line.runs(0, 0.5, 1);
        Trial assumed = line.analyse(runs);
        Trial typed = Trial.of(new TowingRig(), "{'rig': {'ratio': 6, 'efficiency': 0.97}}", runs);

        assertThat(assumed.warnings()).containsExactly("undetermined");
        assertThat(assumed.findings().values()).doesNotContainKey("efficiency");
        assertThat(assumed.value("movingMass")).isCloseTo(MOVING_MASS / EFFICIENCY, withinPercentage(0.3));
        assertThat(typed.value("movingMass")).isCloseTo(MOVING_MASS, withinPercentage(0.3));
    }

    @Test
    void oneWeightLeavesTheLawOfThePulleysOpen() {
        List<Recorded> runs = new ArrayList<>(line.runs(0, 1));
        runs.addAll(line.runs(5, 1));
        Trial trial = line.analyse(runs);

        assertThat(trial.warnings()).containsExactly("few-weights");
        assertThat(trial.value("efficiency")).isCloseTo(EFFICIENCY, within(0.005));
    }

    @Test
    void onePullAloneIsRefused() {
        List<Recorded> runs = line.runs(0, 0.5);
        line.coastSeconds = 0;
        List<Recorded> braked = line.runs(0, 0.5);

        assertThat(line.analyse(runs).value("movingMass")).isCloseTo(MOVING_MASS / EFFICIENCY, withinPercentage(0.5));
        assertThatThrownBy(() -> line.analyse(braked)).hasMessageContaining("can't tell the moving mass");
    }

    @Test
    void speedsInMillimetresFitNoRig() {
        assertThatThrownBy(() -> line.analyse(Trial.scaled(line.runs(), "speed", 1000)))
                .hasMessageContaining("in mm");
    }

    @Test
    void aRunWithTheWrongWeightIsMarkedAndDoesNotSpoilTheRest() {
        List<Recorded> runs = line.runs();
        runs.set(4, runs.get(4).scaled("weight", 1.1));
        Trial trial = line.analyse(runs);

        assertThat(trial.suspects()).containsExactly("run-5");
        assertThat(trial.value("efficiency")).isCloseTo(EFFICIENCY, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        "weight, 9.80665, weights in N",
        "weight, 1000, weights in g",
        "weight, 0.5, rig.ratio",
        "speed, 3.6, efficiency"
    })
    void aSlipIsNamed(String quantity, double factor, String slip) {
        assertThat(line.analyse(Trial.scaled(line.runs(), quantity, factor)).said("implausible"))
                .contains(slip);
    }

    @ParameterizedTest
    @CsvSource({"0", "0.01"})
    void statedUncertaintyIsHonest(double frictionScatter) {
        var campaigns = Campaigns.of(60, seed -> {
            var seeded = new SimulatedLine(seed);
            seeded.frictionScatter = frictionScatter;
            return seeded.analyse(seeded.runs());
        });

        assertThat(campaigns.coverage("efficiency", EFFICIENCY)).isGreaterThanOrEqualTo(0.9);
        assertThat(campaigns.coverage("movingMass", MOVING_MASS)).isGreaterThanOrEqualTo(0.9);
        assertThat(campaigns.rms("efficiency", EFFICIENCY)).isBetween(0.5, 1.2);
        assertThat(campaigns.warned()).isEmpty();
    }
}
