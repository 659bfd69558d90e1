package org.towtank.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;

/** A short run of what {@link CalibrationAlarmBenchmark} measures. The bounds allow for chance in so few campaigns. */
class FalseAlarmsTest {
    @Test
    void soundSensorsPass() {
        assertThat(warned(300, campaigns -> campaigns.sensor(0, 0))).isLessThan(6);
    }

    @Test
    void soundProbesPass() {
        assertThat(warned(100, campaigns -> campaigns.probes(0, 0, 1, 0))).isLessThan(4);
    }

    @Test
    void soundWakesPass(@TempDir Path folder) {
        Result calibration = new Bench(folder).calibrateOne();

        assertThat(warned(50, campaigns -> campaigns.wake(calibration, 0, 0))).isZero();
    }

    private static long warned(int trials, Function<RandomCampaigns, RandomCampaigns.Trial> campaign) {
        return IntStream.range(0, trials)
                .mapToObj(RandomCampaigns::new)
                .map(campaign)
                .filter(trial -> !trial.findings().warnings().isEmpty())
                .count();
    }
}
