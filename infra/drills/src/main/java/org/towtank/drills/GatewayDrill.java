package org.towtank.drills;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.result.Result;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.Loopback;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.eventlog.EventReader;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.gateway.spool.SpoolFolder;
import org.towtank.gateway.virtual.Demonstration;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/**
 * Measures the virtual PMM campaign twice. One tank is left in peace. In the other the broker is stopped and restarted and
 * the gateway is killed, all in the middle of runs.
 */
final class GatewayDrill implements Drill {
    private static final String CALM = "calm";
    private static final String DISTURBED = "disturbed";
    private static final int ROUNDS = 5;
    /** Slow enough to strike in the middle of a run. */
    private static final double PACE = 15;
    /** More than a zero's file ever has, and about a quarter of a run's. */
    private static final long MID_RUN_BYTES = 18_000;

    @Override
    public Duration limit(boolean isShort) {
        return Duration.ofMinutes(isShort ? 3 : 10);
    }

    @Override
    public void run(Path folder, boolean isShort) throws IOException, InterruptedException {
        Demonstration campaign = Demonstration.all().stream()
                .filter(each -> each.kind().equals("pmm"))
                .findFirst()
                .orElseThrow();
        int rounds = isShort ? 1 : ROUNDS;
        try (var broker = new Broker(folder.resolve("kafka"))) {
            say("Measuring the campaign undisturbed.");
            campaign.run(broker.connection, CALM, folder.resolve(CALM), Demonstration.FLAT_OUT, note -> {});

            Path config = campaign.write(broker.connection, DISTURBED, folder.resolve(DISTURBED), PACE);
            for (int round = 1; round <= rounds; round++) {
                say("Round " + round + " of " + rounds + ":");
                disturb(config, broker);
            }
            say("Letting the gateway finish the programme.");
            campaign.write(broker.connection, DISTURBED, folder.resolve(DISTURBED), Demonstration.FLAT_OUT);
            new GatewayProcess(config, "--run").awaitSuccess();

            List<SpecificRecord> spooled = new ArrayList<>();
            new SpoolFolder(config.resolveSibling("spool")).forEachEvent(spooled::add);
            try (var reader = new EventReader(broker.connection)) {
                Audit audit = Audit.of(
                        spooled, read(reader, DISTURBED, Topic.JOURNAL), read(reader, DISTURBED, Topic.SAMPLES));
                say(audit.toString());
                DrillFailure.unless(audit.failedRuns() == 2 * rounds, "not every kill left one run closed as failed");
                DrillFailure.unless(audit.repeatedBlocks() > 0, "no block was sent twice, so repeats were not tried");
                compare(result(reader, CALM, campaign), result(reader, DISTURBED, campaign));
            }
        }
    }

    private static void disturb(Path config, Broker broker) throws IOException, InterruptedException {
        Path pending = config.resolveSibling("spool").resolve("pending");
        var gateway = new GatewayProcess(config);
        gateway.arm();
        gateway.awaitRecorded();
        gateway.arm();
        gateway.await(() -> isMidRun(pending));
        say("  stopping the broker during a run");
        broker.stop();
        gateway.awaitRecorded();
        gateway.arm();
        gateway.await(() -> isMidRun(pending));
        say("  killing the gateway during the next run, and tearing its last record");
        gateway.kill();
        tear(newest(pending).orElseThrow().toPath());

        say("  recording with a new gateway and no broker");
        gateway = new GatewayProcess(config);
        gateway.arm();
        gateway.awaitRecorded();
        say("  starting the broker");
        broker.start();
        gateway.await(() -> newest(pending).isEmpty());
        gateway.arm();
        gateway.await(() -> isMidRun(pending)
                && markOf(pending).filter(mark -> mark.length() > 0).isPresent());
        say("  killing the gateway while it publishes, and losing its note of what was sent");
        gateway.kill();
        Files.delete(markOf(pending).orElseThrow().toPath());
    }

    /** As a power cut would, leaves the beginning of a record after the last whole one. */
    private static void tear(Path segment) throws IOException {
        int firstRecord = 8;
        Files.write(
                segment,
                Arrays.copyOfRange(Files.readAllBytes(segment), firstRecord, firstRecord + 40),
                StandardOpenOption.APPEND);
    }

    private static boolean isMidRun(Path pending) {
        return newest(pending)
                .filter(file -> file.length() > MID_RUN_BYTES && file.length() < 2 * MID_RUN_BYTES)
                .isPresent();
    }

    private static Optional<File> newest(Path pending) {
        return Arrays.stream(Objects.requireNonNullElse(pending.toFile().listFiles(), new File[0]))
                .filter(file -> file.getName().endsWith(".spool"))
                .max(Comparator.naturalOrder());
    }

    private static Optional<File> markOf(Path pending) {
        return newest(pending).map(segment -> new File(segment + ".sent"));
    }

    private static List<SpecificRecord> read(EventReader reader, String tank, Topic topic) {
        List<SpecificRecord> events = new ArrayList<>();
        reader.read(new TankId(tank), topic, 0, Long.MAX_VALUE, (event, offset) -> events.add(event));
        return events;
    }

    /** Fetches each run's blocks by the offsets that its journal events give, as a service does. */
    private static Result result(EventReader reader, String tank, Demonstration campaign) {
        var local = new LocalTank(Catalogue.installed(), new TankId(tank));
        for (SpecificRecord event : read(reader, tank, Topic.JOURNAL)) {
            if (event instanceof RunClosed closed) {
                RunOpened opened = local.campaign(new CampaignId(closed.getCampaign()))
                        .open()
                        .get(closed.getRun());
                if (opened != null) {
                    reader.blocks(new TankId(tank), opened, closed, List.of()).forEach(local::append);
                }
            }
            local.append(event);
        }
        return local.result(new CampaignId(campaign.campaign())).orElseThrow();
    }

    private static void compare(Result calm, Result disturbed) {
        DrillFailure.unless(
                calm.failure() == null && !calm.values().isEmpty(), "the undisturbed campaign has no result");
        DrillFailure.unless(
                calm.values().equals(disturbed.values()) && calm.inputs().equals(disturbed.inputs()),
                "the results differ:\n" + calm.values() + "\n" + disturbed.values());
        say("All " + calm.values().size()
                + " values, and the checksums of their inputs, equal the undisturbed campaign's.");
    }

    private static void say(String line) {
        System.out.println(line);
    }

    /** One folder and one port, whether it is running or not. */
    private static final class Broker implements AutoCloseable {
        private final Path folder;
        private final int port = Loopback.freePort();
        private final Map<String, Object> connection;
        private EmbeddedBroker running;

        Broker(Path folder) {
            this.folder = folder;
            running = EmbeddedBroker.start(folder, port);
            connection = running.connection();
        }

        void start() {
            running = EmbeddedBroker.start(folder, port);
        }

        void stop() {
            running.close();
        }

        @Override
        public void close() {
            stop();
        }
    }
}
