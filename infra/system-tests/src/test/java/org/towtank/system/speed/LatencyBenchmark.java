package org.towtank.system.speed;

import static org.towtank.system.speed.Bench.percentile;
import static org.towtank.system.speed.Bench.report;
import static org.towtank.system.speed.Bench.secondsSince;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.events.ReplayRequested;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** From the event that closes a run (40 s, 1 kHz, 7 channels) to its result in the API. */
public final class LatencyBenchmark {
    private static final String TANK = "main";
    private static final int WARM_UP_CAMPAIGNS = 4;

    private static final String TEN_SOURCES = """
            ,"uncertainties": {"X": "0.5%", "Y": "0.5%", "N": "0.5%", "y": "0.1%", "psi": 0.05, "speed": "0.1%",
            "model.length": 0.002, "model.mass": 0.05, "model.yawInertia": "2%", "water.density": 0.1}""";

    private final Bench bench;
    private final SwayRuns runs = new SwayRuns(7, 1000, SampleEncoding.INT16, 5);

    private LatencyBenchmark(Bench bench) {
        this.bench = bench;
    }

    public static void main(String[] arguments) throws IOException {
        try (var bench = new Bench()) {
            report(
                    "up on a new folder: ready in %.1f s (target 20), %.0f MB resident (target 1200)",
                    bench.startSeconds, bench.residentMegabytes());
            new LatencyBenchmark(bench).measure();
        }
    }

    private void measure() {
        IntStream.range(0, WARM_UP_CAMPAIGNS).forEach(i -> campaign("warm-up-" + i, 200));
        List<Double> besideFew = new ArrayList<>();
        IntStream.range(0, 19).forEach(i -> besideFew.addAll(campaign("early-" + i, 1)));
        reportSpread("run to result", campaigns("quiet", 10, ""));
        campaigns("warm-up-budget", 10, TEN_SOURCES);
        reportSpread("run to result with ten sources of uncertainty", campaigns("budget", 10, TEN_SOURCES));

        List<Double> longCampaign = campaign("long", 205);
        double tenth = percentile(longCampaign.subList(4, 15), 50);
        double twoHundredth = percentile(longCampaign.subList(194, 205), 50);
        report(
                "the 200th run: %.0f ms; the 10th %.0f ms; ratio %.2f (target 1.5)",
                twoHundredth, tenth, twoHundredth / tenth);

        String lastReplayed = "warm-up-" + (WARM_UP_CAMPAIGNS - 1);
        long lastReplay = 0;
        for (int i = 0; i < WARM_UP_CAMPAIGNS; i++) {
            lastReplay = bench.writer.append(
                    new TankId(TANK), Topic.JOURNAL, new ReplayRequested("warm-up-" + i, "{\"maxDrift\":30}", "", 0L));
        }
        List<Double> duringReplay = campaigns("busy", 5, "");
        boolean stillReplaying = bench.system
                .api()
                .get("/tanks/main/campaigns/" + lastReplayed)
                .path("status")
                .asText()
                .equals("analysing");
        reportSpread("run to result during a replay" + (stillReplaying ? "" : " (which ended early)"), duringReplay);
        bench.await(TANK, lastReplayed, lastReplay);

        long last = 0;
        for (int i = 0; i < 1000; i++) {
            bench.writer.publish(new TankId(TANK), List.of(SwayRuns.definition("other-" + i)));
            last = bench.writer.publish(new TankId(TANK), runs.run("other-" + i, i));
        }
        bench.await(TANK, "other-999", last);
        List<Double> besideMany = new ArrayList<>();
        IntStream.range(0, 19).forEach(i -> besideMany.addAll(campaign("late-" + i, 1)));
        double few = percentile(besideFew, 50);
        double many = percentile(besideMany, 50);
        report(
                "a new campaign beside 1,000: %.0f ms; beside about 10, %.0f ms; ratio %.2f (target 1.5)",
                many, few, many / few);
        report("resident after all this: %.0f MB", bench.residentMegabytes());
    }

    private List<Double> campaigns(String stem, int count, String moreKeys) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> campaign(stem + "-" + i, 10, moreKeys).stream())
                .toList();
    }

    private List<Double> campaign(String id, int count) {
        return campaign(id, count, "");
    }

    /** Milliseconds for each run. */
    private List<Double> campaign(String id, int count, String moreKeys) {
        bench.writer.publish(new TankId(TANK), List.of(SwayRuns.definition(id, moreKeys)));
        List<Double> times = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            List<SpecificRecord> run = runs.run(id, number);
            bench.writer.publish(new TankId(TANK), run.subList(0, run.size() - 1));
            long start = System.nanoTime();
            bench.await(TANK, id, bench.writer.publish(new TankId(TANK), run.subList(run.size() - 1, run.size())));
            times.add(1e3 * secondsSince(start));
        }
        return times;
    }

    private static void reportSpread(String what, List<Double> times) {
        report(
                "%s: median %.0f ms (target 250), 99th percentile %.0f ms (target 1000), of %d runs",
                what, percentile(times, 50), percentile(times, 99), times.size());
    }
}
