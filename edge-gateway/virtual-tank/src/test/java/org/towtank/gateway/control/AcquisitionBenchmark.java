package org.towtank.gateway.control;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.Loopback;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.Device;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.devices.InputDevice;

/**
 * 32 channels at 10 kHz, through the spool into a real broker, from a gateway with a heap of 128 MB. The card always has
 * data, so the gateway runs as fast as it can. The gateway has a JVM of its own, which the broker does not share.
 */
public final class AcquisitionBenchmark {
    private static final int CHANNELS = 32;
    private static final int RUN_SECONDS = 30;

    private AcquisitionBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            measure(Path.of(arguments[0]), arguments[1]);
            return;
        }
        Path folder = Files.createTempDirectory("towtank-benchmark");
        int status;
        try (var broker = EmbeddedBroker.start(folder.resolve("kafka"), Loopback.freePort())) {
            status = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx128m",
                            "-XX:+UseSerialGC",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-cp",
                            System.getProperty("java.class.path"),
                            AcquisitionBenchmark.class.getName(),
                            folder.toString(),
                            broker.address())
                    .inheritIO()
                    .start()
                    .waitFor();
        } finally {
            try (var files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(status);
    }

    private static void measure(Path folder, String broker) throws IOException {
        double[] heap = new double[2];
        double speed = 0;
        for (int i = 0; i < heap.length; i++) {
            int seconds = i == 0 ? RUN_SECONDS : 10 * RUN_SECONDS;
            String config =
                    "rate: 10000\nkeepPublishedDays: 0\ndevices: [{driver: wide}]\nkafka: {bootstrap.servers: \""
                            + broker + "\"}\n";
            String conditions = "conditions: [{name: a, start: auto, zeros: never, seconds: " + seconds + "}]";
            try (var trial =
                    new Trial(Files.createDirectory(folder.resolve("run" + i)), config, conditions, new WideCard())) {
                requirePublished(trial);
                long start = System.nanoTime();
                var run = CompletableFuture.runAsync(trial.gateway::runProgramme);
                Await.until(
                        "the run's last tenth",
                        () -> run.isDone() || trial.gateway.status().getRecordedSeconds() > 0.9 * seconds);
                System.gc();
                heap[i] =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
                run.join();
                requirePublished(trial);
                speed = seconds / ((System.nanoTime() - start) / 1e9);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "gateway, 32 channels at 10 kHz into Kafka: %.0f times real time (target: at least 1)%n",
                speed);
        System.out.printf(
                Locale.ROOT,
                "gateway, live heap late in a run of %d s and of %d s: %.0f MB and %.0f MB (target: flat, within 128 MB)%n",
                RUN_SECONDS,
                10 * RUN_SECONDS,
                heap[0],
                heap[1]);
    }

    private static void requirePublished(Trial trial) {
        if (!trial.gateway.awaitPublished(Duration.ofSeconds(20))) {
            throw new IllegalStateException("Not published: " + trial.notes);
        }
    }

    private static final class WideCard implements Driver, InputDevice, Acquisition {
        private double rateHz;
        private int noise = 1;

        @Override
        public String name() {
            return "wide";
        }

        @Override
        public List<Key> keys() {
            return List.of();
        }

        @Override
        public Device open(Settings settings) {
            return this;
        }

        @Override
        public List<Channel> channels() {
            return IntStream.range(0, CHANNELS)
                    .mapToObj(i -> new Channel("ai" + i, "V", SampleEncoding.FLOAT32, 1.0, 0.0, List.of(), -10.0, 10.0))
                    .toList();
        }

        @Override
        public Acquisition arm(double wantedHz, Start start) {
            rateHz = wantedHz;
            return this;
        }

        @Override
        public double rateHz() {
            return rateHz;
        }

        @Override
        public int read(double[][] columns) {
            for (double[] column : columns) {
                for (int row = 0; row < column.length; row++) {
                    noise = 1_664_525 * noise + 1_013_904_223;
                    column[row] = noise * 1e-9;
                }
            }
            return columns[0].length;
        }

        @Override
        public void close() {}
    }
}
