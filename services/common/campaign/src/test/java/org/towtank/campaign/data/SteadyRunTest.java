package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SteadyRunTest {
    @Test
    void averagesThePlateauOfAWholeCarriageRecord() {
        TestRecord record = new TestRecord()
                .with("speed", t -> Math.max(0, Math.min(2, Math.min(t - 2, 18 - t))))
                .with("F", t -> t < 2 || t > 18 ? 0 : t < 4 ? 90 : t > 16 ? -50 : 20);

        SteadyRun steady = SteadyRun.of(record.run("{\"speed\": 2.1, \"temperature\": 18}"));

        assertThat(steady.point().values()).isEqualTo(Map.of("speed", 2.0, "F", 20.0, "temperature", 18.0));
        assertThat(steady.window().from()).isBetween(4.0, 6.0);
        assertThat(steady.window().to()).isBetween(15.0, 16.0);
    }

    @Test
    void withoutASpeedTheLoadsShowThePlateau() {
        var random = new Random(1);
        TestRecord record = new TestRecord()
                .with("F", t -> (t < 2 || t > 18 ? 0 : t < 5 ? 90 : t > 15 ? -50 : 20) + 0.5 * random.nextGaussian());

        SteadyRun steady = SteadyRun.of(record.run());

        assertThat(steady.point().value("F")).isCloseTo(20, within(0.06));
        assertThat(record.warningCodes()).containsExactly("unsteady");
    }

    @Test
    void aLoadThatNeverSettlesIsWarnedOfUnlessTheUserChoseTheWindow() {
        TestRecord record = new TestRecord().with("F", t -> 10 + t);

        SteadyRun.of(record.run());
        assertThat(record.warningCodes()).containsExactly("unsteady");
        SteadyRun.of(record.run("{\"window\": [5, 15]}"));
        assertThat(record.warningCodes()).isEmpty();
    }

    @Test
    void takesTheUsersWindowAndWarnsIfItIsShort() {
        TestRecord record = new TestRecord().with("speed", t -> t).with("F", t -> 3 * t);

        SteadyRun steady = SteadyRun.of(record.run("{\"window\": [5, 6]}"));

        assertThat(steady.point().value("F")).isCloseTo(16.5, within(1e-9));
        assertThat(record.warningCodes()).containsExactly("short-window");
    }

    /** With noise that is correlated over ten samples, the sample count would state a quarter of the true error. */
    @Test
    void theStatedUncertaintyIsTheScatterOfRepeats() {
        var random = new Random(5);
        double errors = 0;
        double stated = 0;
        for (int repeat = 0; repeat < 200; repeat++) {
            double[] noise = {0};
            SteadyRun steady = SteadyRun.of(new TestRecord()
                    .with("F", t -> noise[0] = 0.9 * noise[0] + random.nextGaussian())
                    .run());
            errors += Math.pow(steady.point().value("F"), 2);
            stated += Math.pow(steady.uncertainties().get("F"), 2);
        }

        assertThat(Math.sqrt(stated / errors)).isBetween(0.85, 1.15);
    }
}
