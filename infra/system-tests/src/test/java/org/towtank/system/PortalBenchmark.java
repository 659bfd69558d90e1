package org.towtank.system;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.apache.avro.specific.SpecificRecord;
import org.opentest4j.TestAbortedException;
import org.towtank.campaign.result.Result;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.CampaignDefined;
import org.towtank.events.Channel;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.RunTally;
import org.towtank.schemas.SampleColumns;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/**
 * Times the pages with 1,000 campaigns, and the plotting of a run of 10 million samples. The result pages are those of
 * the PMM example; the other campaigns are small, and analysed like any. Run it from this module's folder.
 */
public final class PortalBenchmark {

    private static final String TANK = "bench";
    private static final int CAMPAIGNS = 1000;
    private static final int REQUESTS = 200;
    private static final int CHANNELS = 4;
    private static final int BLOCKS = 250;
    private static final int ROWS_PER_BLOCK = 10_000;

    private PortalBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "bench-").toAbsolutePath();
        try (RunningSystem system = RunningSystem.start(data);
                var writer = new EventWriter(system.kafka())) {
            Result example = system.run("submit", Command.example("pmm"), "--tank", TANK, "--json")
                    .result();
            storeCampaigns(writer);
            writer.publish(new TankId(TANK), longRun());
            Eventually.until(
                    () -> system.api()
                            .get("/campaigns?size=1&status=analysed")
                            .path("total")
                            .asInt(),
                    analysed -> analysed >= CAMPAIGNS);

            String campaigns = "/tanks/" + TANK + "/campaigns/";
            time(system, "list page", i -> i % 2 == 0 ? "/?page=" + (1 + i % 40) : "/?q=cell+" + i);
            time(system, "result page", i -> campaigns + (i % 2 == 0 ? example.campaign() : "cell-" + 4 * i));
            timePlot(system, campaigns + "long/trace?run=long", data);
        }
    }

    private static void storeCampaigns(EventWriter writer) {
        for (int i = 0; i < CAMPAIGNS; i++) {
            String points = """
                    {"points": [{"load": 0, "reading": 0.1}, {"load": 10, "reading": 1.11}, {"load": 20, "reading": 2.1%d}]}""".formatted(i % 5);
            var defined = new CampaignDefined("cell-" + i, "sensor", "Load cell " + i, points, "", 0L, null);
            var unused = writer.send(new TankId(TANK), Topic.JOURNAL, defined.getCampaign(), defined);
        }
    }

    private static List<SpecificRecord> longRun() {
        List<Channel> channels = new ArrayList<>();
        for (int channel = 0; channel < CHANNELS; channel++) {
            channels.add(new Channel("ai" + channel, "V", SampleEncoding.FLOAT32, 1.0, 0.0, List.of(), null, null));
        }
        List<SpecificRecord> events = new ArrayList<>(List.of(
                new CampaignDefined("long", "sensor", "A long run", "{}", "", 0L, null),
                new RunOpened("long", "long", RunRole.RUN, "{\"name\": \"long\"}", channels, 10_000.0, 0L, 0L)));
        var tally = new RunTally();
        double[][] columns = new double[CHANNELS][ROWS_PER_BLOCK];
        for (int sequence = 0; sequence < BLOCKS; sequence++) {
            long first = (long) sequence * ROWS_PER_BLOCK;
            for (double[] column : columns) {
                Arrays.setAll(column, row -> Math.sin((first + row) * 1e-5) + 0.1 * Math.sin(row));
            }
            var block = new SampleBlock(
                    "long",
                    "long",
                    sequence,
                    first,
                    ROWS_PER_BLOCK,
                    SampleColumns.pack(channels, columns, 0, ROWS_PER_BLOCK));
            tally.add(block);
            events.add(block);
        }
        events.add(tally.close("long", "long", RunOutcome.COMPLETE, ""));
        return events;
    }

    /** One client, after half as many requests to warm up. */
    private static void time(RunningSystem system, String what, IntFunction<String> path) {
        double[] millis = new double[REQUESTS];
        for (int i = -REQUESTS / 2; i < REQUESTS; i++) {
            long began = System.nanoTime();
            HttpResponse<String> page =
                    system.api().send(HttpRequest.newBuilder(URI.create(system.address() + path.apply(Math.abs(i)))));
            if (page.statusCode() != 200) {
                throw new IllegalStateException(page.uri() + " gave " + page.statusCode());
            }
            millis[Math.max(0, i)] = (System.nanoTime() - began) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%s with %d campaigns: %.0f ms at the 95th percentile (target: at most 100)%n",
                what,
                CAMPAIGNS,
                millis[REQUESTS * 95 / 100]);
    }

    /** From asking for the page until its traces are drawn. The portal keeps no samples, so each visit reads all. */
    private static void timePlot(RunningSystem system, String path, Path downloads) {
        try (Browser browser = Browser.open(system.address(), downloads)) {
            double[] seconds = new double[5];
            for (int visit = 0; visit < seconds.length; visit++) {
                long began = System.nanoTime();
                browser.go(path);
                browser.awaitAny("[data-trace][data-drawn]");
                seconds[visit] = (System.nanoTime() - began) / 1e9;
            }
            double first = seconds[0];
            Arrays.sort(seconds);
            System.out.printf(
                    Locale.ROOT,
                    "a run of 10 million samples, plotted in Chromium: %.2f s (median of 5; %.2f s in a new browser) (target: at most 1)%n",
                    seconds[2],
                    first);
        } catch (TestAbortedException noBrowser) {
            System.out.println("a run of 10 million samples: not plotted. " + noBrowser.getMessage());
        }
    }
}
