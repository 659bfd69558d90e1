package org.towtank.inertia.towing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.inertia.towing.SimulatedRig.KEYS;
import static org.towtank.inertia.towing.SimulatedRig.WEIGHTS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.inertia.Trial;

/** A slip of unit or key is named in a warning, whether the stages are stated or must be found. */
class TowingSlipsTest {
    private final SimulatedRig rig = new SimulatedRig(1);

    @ParameterizedTest
    @CsvSource({
        "weight, 9.80665, weights in N",
        "weight, 1000, weights in g",
        "weight, 2.2046, the weights",
        "speed, 1000, in mm",
        "speed, 3.6, km/h",
        "speed, 1.9438, units"
    })
    void inAColumn(String quantity, double factor, String slip) {
        for (boolean statesStages : new boolean[] {false, true}) {
            rig.statesStages = statesStages;
            Trial trial = SimulatedRig.analyse("dynamic", Trial.scaled(rig.runs(WEIGHTS), quantity, factor));

            assertThat(trial.said("implausible")).contains(slip);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'ratio': 6 | 'ratio': 0.16667 | upside down",
                "'ratio': 6 | 'ratio': 1 | rig.ratio",
                "'ratio': 6 | 'ratio': 3 | rig.ratio",
                "'ratio': 6 | 'ratio': 12 | rig.ratio",
                "'ratio': 6 | 'ratio': 6, 'efficiency': 0.03 | the share that is kept",
                "'mass': 120 | 'mass': 1177 | weight in N",
                "'mass': 120 | 'mass': 0.12 | in kg",
                "'mass': 120 | 'mass': 1875000 | the model's",
                "'mass': 120 | 'mass': 120, 'beam': 10, 'draught': 4 | block coefficient",
                "'length': 2.6 | 'length': 65 | the ship's length",
                "'length': 2.6 | 'length': 20 | the model's",
                "'movingMass': 1.8 | 'movingMass': 17.7 | rig.movingMass",
                "[0.3, 0.15] | [-0.3, -0.15] | positive",
                "[0.3, 0.15] | [30.6, 15.3] | in N"
            })
    void inAKey(String right, String wrong, String named) {
        for (boolean statesStages : new boolean[] {false, true}) {
            rig.statesStages = statesStages;
            Trial trial = Trial.of(new GravityTowing(), KEYS.replace(right, wrong), rig.runs(WEIGHTS));

            assertThat(trial.said("implausible")).contains(named);
        }
    }

    @ParameterizedTest
    @CsvSource({"exponential, 7", "three-point, 7", "exponential, 0", "dynamic, 0"})
    void weightsInNewtonsShowByEveryAlgorithmAndWithoutACoast(String algorithm, double coastSeconds) {
        rig.coastSeconds = coastSeconds;
        Trial trial = SimulatedRig.analyse(algorithm, Trial.scaled(rig.runs(WEIGHTS), "weight", 9.80665));

        assertThat(trial.said("implausible")).contains("weights");
    }

    @Test
    void aLargeUnstatedLossIsSuggested() {
        rig.efficiency = 0.88;

        assertThat(rig.analyse("dynamic").said("implausible")).contains("give rig.efficiency");
    }
}
