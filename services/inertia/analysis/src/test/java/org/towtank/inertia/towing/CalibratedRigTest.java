package org.towtank.inertia.towing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.inertia.towing.SimulatedRig.K11;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;
import org.towtank.inertia.rig.SimulatedLine;
import org.towtank.inertia.rig.TowingRig;

/** Validation: one simulated rig is calibrated, and then tows a model. Its pulleys lose 3 %. */
class CalibratedRigTest {
    private static final String TYPED = ", 'movingMass': 1.8, 'losses': [0.3, 0.15]";

    private final SimulatedLine line = new SimulatedLine(1);

    @Test
    void aTypedEfficiencyGivesTheTrueK11AndResistance() {
        var rig = new SimulatedRig(1);
        rig.efficiency = SimulatedLine.EFFICIENCY;
        Trial trial = Trial.of(
                new GravityTowing(),
                SimulatedRig.KEYS.replace(TYPED, TYPED + ", 'efficiency': 0.97"),
                rig.runs(SimulatedRig.WEIGHTS));

        assertK11AndResistance(trial);
        assertThat(trial.warnings()).isEmpty();
    }

    @Test
    void soDoesACalibration() {
        Trial trial = tow(1, "", line.analyse(line.runs()));

        assertK11AndResistance(trial);
        assertThat(trial.warnings()).isEmpty();
    }

    @Test
    void anAssumedEfficiencyIsPassedOn() {
        Trial bare = Trial.of(new TowingRig(), "{'rig': {'ratio': 6, 'efficiency': 0.97}}", line.runs(0, 0.5, 1));

        assertThat(bare.value("assumedEfficiency")).isEqualTo(0.97);
        assertThat(tow(1, "", bare).value("k11")).isCloseTo(K11, within(0.002));
    }

    @Test
    void aTypedKeyComesFirstAndIsNoted() {
        Trial trial = tow(1, ", 'movingMass': 3", line.analyse(line.runs()));

        assertThat(trial.warnings()).containsExactly("rig-overridden");
        assertThat(trial.value("k11")).isCloseTo(K11 - 1.2 / 120, within(0.002));
    }

    @Test
    void aCalibrationWithoutBallastLeavesTheEfficiencyOpen() {
        Trial bare = line.analyse(line.runs(0, 0.5, 1));

        assertThat(tow(1, "", bare).said("rig-uncalibrated")).contains("efficiency");
        assertThat(tow(1, ", 'efficiency': 0.97", bare).warnings()).isEmpty();
    }

    @Test
    void lossesBeyondTheCalibratedSpeedsAreWarnedOf() {
        line.topSpeed = 1;

        assertThat(tow(1, "", line.analyse(line.runs())).warnings()).containsExactly("rig-extrapolated");
    }

    @Test
    void aCalibrationThatIsWrongOrForAnotherRatioIsWarnedOf() {
        Trial inNewtons = line.analyse(Trial.scaled(line.runs(), "weight", 9.80665));
        Trial otherRatio = Trial.of(
                new GravityTowing(),
                SimulatedRig.KEYS.replace("6" + TYPED, "6.1"),
                runs(1),
                Map.of("rig", line.analyse(line.runs()).result()));

        assertThat(tow(1, "", inNewtons).said("implausible")).contains("calibration towing-rig is probably wrong");
        assertThat(otherRatio.said("implausible")).contains("calibrated with 6.0");
    }

    private static void assertK11AndResistance(Trial trial) {
        double steady = trial.cell("runs", 3, "steadySpeed");
        assertThat(trial.value("k11")).isCloseTo(K11, within(0.002));
        assertThat(trial.cell("runs", 3, "resistance"))
                .isCloseTo(new SimulatedRig(1).resistance(steady), withinPercentage(0.2));
    }

    private static Trial tow(int seed, String typed, Trial calibration) {
        return Trial.of(
                new GravityTowing(),
                SimulatedRig.KEYS.replace(TYPED, typed),
                runs(seed),
                Map.of("rig", calibration.result()));
    }

    private static List<Recorded> runs(int seed) {
        var rig = new SimulatedRig(seed);
        rig.efficiency = SimulatedLine.EFFICIENCY;
        return rig.runs(SimulatedRig.WEIGHTS);
    }
}
