package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Warning;

/**
 * Measures how often the checks of records fire on simulated sound data, and which faults they find. It prints the
 * figures of docs/campaign-files.md when the property {@code towtank.trials} is 1000.
 */
class RecordCheckRatesTest {
    private static final int TRIALS = Integer.getInteger("towtank.trials", 51);
    private static final int RUNS = 20;
    private static final double LOAD = 20;
    private static final Point NO_KEYS = new Point("one", Map.of(), Map.of());

    private final Random random = new Random(11);

    @Test
    void soundCampaignsAreSeldomWarnedOf() {
        Map<String, Integer> campaigns = new TreeMap<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            var tank = Disturbances.any(random);
            Set<String> codes = new TreeSet<>();
            for (int run = 0; run < RUNS; run++) {
                codes.addAll(steady(tank, t -> LOAD));
                codes.addAll(zeroed(tank, t -> 0, 0.005 * LOAD * (2 * random.nextDouble() - 1))
                        .codes());
            }
            codes.forEach(code -> campaigns.merge(code, 1, Integer::sum));
        }
        System.out.printf(Locale.ROOT, "false alarms in %d campaigns: %s%n", TRIALS, campaigns);
        assertThat(campaigns.values()).allMatch(count -> count < 0.02 * TRIALS);
    }

    @Test
    void findsALoneSampleFarBeyondTheRest() {
        assertFinds(
                "lone sample, in loads",
                100,
                new double[] {30, 60},
                size -> steady(Disturbances.any(random), t -> t == 7 ? 1.00001 * size * LOAD : LOAD)
                        .contains("impossible-samples"));
    }

    @Test
    void findsAStepAndATrendInTheLoad() {
        assertFinds(
                "step, of the load",
                0.2,
                new double[] {0.05, 0.1},
                size -> steady(Disturbances.any(random), t -> LOAD * (t < 10 ? 1 : 1 + size))
                        .contains("unsteady"));
        assertFinds(
                "trend, of the load",
                0.3,
                new double[] {0.1, 0.2},
                size -> steady(Disturbances.any(random), t -> LOAD * (1 + size * (t / 20 - 0.5)))
                        .contains("unsteady"));
        assertFinds(
                "rest, of the record",
                0.1,
                new double[] {0.02, 0.05},
                size -> steady(Disturbances.any(random), t -> t < 20 * size ? 0 : LOAD)
                        .contains("unsteady"));
    }

    @Test
    void findsAStartInAZeroRecord() {
        assertFinds("load in a zero's second half, of the run's", 0.5, new double[] {0.15, 0.3}, size -> {
            Zeroed found = zeroed(Disturbances.any(random), t -> t < 10 ? 0 : size * LOAD, 0);
            return found.opening().to() <= 1000 || found.codes().contains("zero-moves");
        });
    }

    @Test
    void findsADriftBetweenTheZeros() {
        assertFinds(
                "drift, of the load",
                0.05,
                new double[] {0.02, 0.03},
                size -> zeroed(Disturbances.any(random), t -> 0, size * LOAD)
                        .codes()
                        .contains("zero-drift"));
    }

    private static void assertFinds(String fault, double sure, double[] smaller, DoublePredicate isFound) {
        for (double size : smaller) {
            rate(fault, size, isFound);
        }
        assertThat(rate(fault, sure, isFound)).as(fault).isGreaterThan(0.9);
    }

    private static double rate(String fault, double size, DoublePredicate isFound) {
        double rate =
                IntStream.range(0, TRIALS).filter(trial -> isFound.test(size)).count() / (double) TRIALS;
        System.out.printf(Locale.ROOT, "%s: %s is found in %.1f %%%n", fault, size, 100 * rate);
        return rate;
    }

    private List<String> steady(Disturbances tank, DoubleUnaryOperator load) {
        TestRecord record = record(tank, load, 1);
        SteadyRun.of(record.run());
        return record.warningCodes();
    }

    private record Zeroed(Zero opening, List<String> codes) {}

    private Zeroed zeroed(Disturbances tank, DoubleUnaryOperator inOpening, double drift) {
        Settings entry = Settings.of(Json.object());
        var zeroing = new Zeroing("one", record(tank, t -> LOAD, 1).measurements(entry), NO_KEYS);
        var findings = new Findings();
        Zero opening = Zero.opening(
                record(tank, inOpening, Disturbances.AT_REST).measurements(entry), false, zeroing, findings::warn);
        Zero.closing(record(tank, t -> drift, Disturbances.AT_REST).measurements(entry), false, zeroing, findings::warn)
                .ifPresent(closing -> ZeroDrift.report(
                        zeroing.minus(opening, closing, row -> 0.5).drifts(), findings));
        return new Zeroed(
                opening, findings.warnings().stream().map(Warning::code).toList());
    }

    private TestRecord record(Disturbances tank, DoubleUnaryOperator load, double share) {
        DoubleUnaryOperator disturbance = tank.inOneRecord(random);
        return new TestRecord().with("F", t -> load.applyAsDouble(t) + share * LOAD * disturbance.applyAsDouble(t));
    }

    /** One tank's noise, vibration and residual waves, as shares of the load. Frequencies are in rad/s. */
    private record Disturbances(double noise, double memory, double vibration, double fast, double wave, double slow) {
        static final double AT_REST = 0.5;

        static Disturbances any(Random random) {
            return new Disturbances(
                    between(0.002, 0.05, random),
                    Math.exp(-0.01 / between(0.002, 0.3, random)),
                    between(0.002, 0.2, random),
                    2 * Math.PI * between(1, 20, random),
                    between(0.001, 0.02, random),
                    2 * Math.PI / between(2, 30, random));
        }

        /** To be sampled in order, at 100 Hz. */
        DoubleUnaryOperator inOneRecord(Random random) {
            double[] last = {random.nextGaussian()};
            double first = 2 * Math.PI * random.nextDouble();
            double second = 2 * Math.PI * random.nextDouble();
            return t -> {
                last[0] = memory * last[0] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
                return noise * last[0] + vibration * Math.sin(fast * t + first) + wave * Math.sin(slow * t + second);
            };
        }

        /** Evenly in the logarithm. */
        private static double between(double lowest, double highest, Random random) {
            return lowest * Math.pow(highest / lowest, random.nextDouble());
        }
    }
}
