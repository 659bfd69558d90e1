package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ClippingTest {
    private final Random random = new Random(3);

    @Test
    void theCardsRangeTells() {
        assertThat(isClipped(force(t -> Math.min(10, t)).inRange("F", -10, 10))).isTrue();
        assertThat(isClipped(force(t -> Math.min(9.9, t)).inRange("F", -10, 10)))
                .isFalse();
        assertThat(isClipped(
                        new TestRecord().with("speed", t -> Math.min(10, t)).inRange("speed", 0, 10)))
                .isTrue();
    }

    @Test
    void aTachometerAtRestAndASwitchAreNotClipped() {
        TestRecord record = new TestRecord()
                .with("speed", t -> Math.max(0, t - 15))
                .inRange("speed", 0, 10)
                .with("trigger", t -> t % 5 < 0.1 ? 5 : 0)
                .inRange("trigger", 0, 5);

        assertThat(isClipped(record)).isFalse();
    }

    @Test
    void withoutARangeSamplesThatPileUpTell() {
        assertThat(isClipped(force(t -> Math.min(0.9, Math.sin(t) + noise())))).isTrue();
        assertThat(isClipped(force(t -> Math.max(-0.9, Math.sin(t))))).isTrue();
        assertThat(isClipped(force(t -> Math.min(3, t + noise())))).isTrue();
    }

    @Test
    void soundLoadsAreNotTakenForClipped() {
        assertThat(isClipped(force(t -> Math.sin(t) + noise()))).as("noisy").isFalse();
        assertThat(isClipped(force(t -> Math.rint(50 * Math.sin(t)))))
                .as("coarse converter")
                .isFalse();
        assertThat(isClipped(force(t -> Math.min(3, 1 + t))))
                .as("computed plateau")
                .isFalse();
        assertThat(isClipped(force(t -> t < 5 ? 0 : t + noise())))
                .as("blanked at rest")
                .isFalse();
    }

    private double noise() {
        return 0.02 * random.nextGaussian();
    }

    private static TestRecord force(DoubleUnaryOperator ofTime) {
        return new TestRecord().with("F", ofTime);
    }

    private static boolean isClipped(TestRecord record) {
        var unused = record.run();
        return record.warningCodes().contains("clipped");
    }
}
