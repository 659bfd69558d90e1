package org.towtank.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.towtank.calibration.RandomCampaigns.Trial;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;

/** Measures how often each statistical check fires on sound campaigns, and which faults it finds. The kinds' pages quote it. */
public final class CalibrationAlarmBenchmark {
    private static final int SOUND = 1000;
    private static final int FAULTY = 100;

    private CalibrationAlarmBenchmark() {}

    /** Takes any of {@code sensor}, {@code probe} and {@code wake}; by default all. */
    public static void main(String[] args) throws IOException {
        for (String kind : args.length == 0 ? List.of("sensor", "probe", "wake") : List.of(args)) {
            System.out.println(kind);
            switch (kind) {
                case "sensor" -> sensors();
                case "probe" -> probes();
                default -> wakes();
            }
        }
    }

    private static void sensors() {
        sound(campaigns -> campaigns.sensor(0, 0), "");
        found(
                "one reading off, of the span",
                (campaigns, size) -> campaigns.sensor(size, 0),
                CalibrationAlarmBenchmark::isBlamed,
                0.003,
                0.005,
                0.01);
        found(
                "nonlinear: sag, of the span",
                (campaigns, size) -> campaigns.sensor(0, size),
                trial -> trial.warns("nonlinear"),
                0.002,
                0.004,
                0.01);
    }

    private static void probes() {
        sound(campaigns -> campaigns.probes(0, 0, 1, 0), "deltaZ");
        found(
                "one tilt off, deg",
                (campaigns, size) -> campaigns.probes(size, 0, 1, 0),
                CalibrationAlarmBenchmark::isBlamed,
                0.5,
                1,
                2);
        found(
                "speed-dependence: p2",
                (campaigns, size) -> campaigns.probes(0, size, 1, 0),
                trial -> trial.warns("speed-dependence"),
                0.005,
                0.01);
        found(
                "noisy-probe: times the noise",
                (campaigns, size) -> campaigns.probes(0, 0, size, 0),
                trial -> trial.warns("noisy-probe"),
                10,
                30);
        found(
                "misalignment-doubtful: remounted by, deg",
                (campaigns, size) -> campaigns.probes(0, 0, 1, size),
                trial -> trial.warns("misalignment-doubtful"),
                0.1,
                0.2,
                0.5);
    }

    private static void wakes() throws IOException {
        Path folder = Files.createTempDirectory("warning-rates");
        Result calibration = new Bench(folder).calibrateOne();
        for (String file : List.of("rig.csv", "rakes.yaml", "")) {
            Files.delete(folder.resolve(file));
        }
        sound(campaigns -> campaigns.wake(calibration, 0, 0), "wakeFraction");
        found(
                "one vx off",
                (campaigns, size) -> campaigns.wake(calibration, size, 0),
                CalibrationAlarmBenchmark::isBlamed,
                0.03,
                0.05,
                0.1,
                0.2);
        found(
                "unmeasured-sector: angles missing",
                (campaigns, size) -> campaigns.wake(calibration, 0, size.intValue()),
                trial -> trial.warns("unmeasured-sector"),
                1,
                2,
                4);
    }

    private static boolean isBlamed(Trial trial) {
        return trial.suspects().contains(trial.faulty());
    }

    /** @param value one whose truth is known, or empty */
    private static void sound(Function<RandomCampaigns, Trial> campaign, String value) {
        Map<String, Integer> alarms = new TreeMap<>();
        int covered = 0;
        double squares = 0;
        for (int seed = 0; seed < SOUND; seed++) {
            Trial trial = campaign.apply(new RandomCampaigns(seed));
            trial.findings().warnings().stream()
                    .map(Warning::code)
                    .distinct()
                    .forEach(code -> alarms.merge(code, 1, Integer::sum));
            if (!value.isEmpty()) {
                covered += trial.miss(value) < 2 ? 1 : 0;
                squares += Math.pow(trial.findings().values().get(value).value() - trial.truth(), 2);
            }
        }
        System.out.printf(Locale.ROOT, "  warnings on %d sound campaigns: %s%n", SOUND, alarms);
        if (!value.isEmpty()) {
            System.out.printf(
                    Locale.ROOT,
                    "  %s: off by %.2g rms, and within two uncertainties in %d%n",
                    value,
                    Math.sqrt(squares / SOUND),
                    covered);
        }
    }

    private static void found(
            String fault,
            BiFunction<RandomCampaigns, Double, Trial> campaign,
            Predicate<Trial> isFound,
            double... sizes) {
        for (double size : sizes) {
            long found = IntStream.range(0, FAULTY)
                    .filter(seed -> isFound.test(campaign.apply(new RandomCampaigns(seed), size)))
                    .count();
            System.out.printf(Locale.ROOT, "  %s, %s: found in %d of %d%n", fault, size, found, FAULTY);
        }
    }
}
