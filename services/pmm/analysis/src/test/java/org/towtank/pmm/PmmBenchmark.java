package org.towtank.pmm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.pmm.trial.ReducedRun;

/** Times the reduction of one run, and the conclusion after the 10th and the 200th. */
public final class PmmBenchmark {
    private PmmBenchmark() {}

    public static void main(String[] arguments) {
        var analysis = new PmmAnalysis();
        var random = new Random(1);
        SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS)
                .drifts(-10, -5, 0, 5, 10, 15)
                .withProgramme();
        Settings settings = campaign.settings();
        Run run = SimulatedRun.yaw(0.4, 0)
                .with(each -> {
                    each.rate = 1000;
                    each.to = 40;
                })
                .towing(campaign.hull)
                .noisy(random, 0.3)
                .toRun(settings, warning -> {});
        System.out.printf(
                "pmm: reduce a run of 40 s at 1 kHz: %.1f ms (target: under 10)%n",
                medianMillis(() -> analysis.reduce(run)));
        for (int count : new int[] {10, 200}) {
            List<ReducedRun> runs = IntStream.range(0, count)
                    .mapToObj(i -> campaign.runs.get(i % campaign.runs.size()).noisy(random, 0.3))
                    .map(each -> analysis.reduce(each.toRun(settings, warning -> {})))
                    .toList();
            var evidence = new Evidence<>(settings, campaign.points, runs, Map.of(), null);
            System.out.printf(
                    "pmm: conclude from %d runs: %.1f ms (target: under 50)%n",
                    count, medianMillis(() -> analysis.conclude(evidence, new Findings())));
        }
    }

    private static double medianMillis(Runnable work) {
        double[] millis = new double[101];
        for (int i = -100; i < millis.length; i++) {
            long start = System.nanoTime();
            work.run();
            millis[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[millis.length / 2];
    }
}
