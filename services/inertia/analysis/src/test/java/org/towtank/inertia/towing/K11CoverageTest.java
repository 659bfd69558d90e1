package org.towtank.inertia.towing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.inertia.Trial;

/** Whether the stated uncertainty is honest: neither too small, nor so large that it says nothing. */
class K11CoverageTest {
    private static final int CAMPAIGNS = 150;

    @Test
    void speedRecords() {
        assertHonest(scores("dynamic", rig -> {}));
    }

    @Test
    void positionRecords() {
        assertHonest(scores("dynamic", rig -> rig.recordsPosition = true));
    }

    @Test
    void frictionThatDiffersFromRunToRun() {
        assertHonest(scores("dynamic", rig -> rig.frictionScatter = 0.03));
    }

    /** Their bias is the same in every campaign, so it is nearly always covered. */
    @ParameterizedTest
    @ValueSource(strings = {"exponential", "three-point"})
    void firstOrderAlgorithmsCoverTheirBias(String algorithm) {
        double[] scores = scores(algorithm, rig -> {});

        assertThat(Trial.coverage(scores)).isGreaterThanOrEqualTo(0.92);
        assertThat(Trial.rms(scores)).isBetween(0.7, 1.4);
    }

    private static void assertHonest(double[] scores) {
        assertThat(Trial.coverage(scores)).isBetween(0.92, 0.995);
        assertThat(Trial.rms(scores)).isBetween(0.7, 1.15);
    }

    private static double[] scores(String algorithm, Consumer<SimulatedRig> change) {
        return IntStream.range(0, CAMPAIGNS)
                .mapToDouble(seed -> {
                    var rig = new SimulatedRig(seed);
                    change.accept(rig);
                    return rig.analyse(algorithm).score("k11", SimulatedRig.K11);
                })
                .toArray();
    }
}
