package org.towtank.files.table;

import com.sun.management.ThreadMXBean;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.towtank.files.Tables;
import org.towtank.files.table.HandMadeSheetTest.Drawing;

/** Each reader's warm processor time and allocation on a record of 7 channels, and on one ten times as long. */
public final class ReaderScalingBenchmark {
    /** Ten times as many still fit on an .xls sheet. */
    private static final int ROWS = 6000;

    private static final int CHANNELS = 7;
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @FunctionalInterface
    private interface Writer {
        void write(Path file, double[][] channels) throws IOException;
    }

    private record Cost(double ms, double megabytes) {}

    private ReaderScalingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        measure("text", (file, channels) -> Files.writeString(file, text(channels)));
        measure("xlsx", (file, channels) -> Files.write(file, HandMadeSheetTest.xlsx(new Drawing(text(channels)))));
        measure("xls", (file, channels) -> Files.write(file, HandMadeSheetTest.xls(new Drawing(text(channels)))));
        measure("TDMS", ReaderScalingBenchmark::tdms);
        measure("catman", (file, channels) -> {
            var writer = new CatmanWriter(8);
            IntStream.range(0, CHANNELS).forEach(i -> writer.channel("F" + i, "N", 1, channels[i]));
            Files.write(file, writer.bytes());
        });
        measure(
                "MAT 5",
                (file, channels) ->
                        Files.write(file, MatTest.file(Deflater.BEST_SPEED, Map.of("data", MatTest.matrix(channels)))));
        measure("HDF5", (file, channels) -> {
            Files.delete(file);
            try (WritableHdfFile out = HdfFile.write(file)) {
                IntStream.range(0, CHANNELS).forEach(i -> out.putDataset("F" + i, channels[i]));
            }
        });
    }

    private static void measure(String format, Writer writer) throws IOException {
        Cost longer = cost(writer, 10 * ROWS);
        Cost shorter = cost(writer, ROWS);
        System.out.printf(
                Locale.ROOT,
                "%s reader: %.1f ms and %.1f MB allocated; ten times as long: %.1f and %.1f times that (target 10)%n",
                format,
                shorter.ms(),
                shorter.megabytes(),
                longer.ms() / shorter.ms(),
                longer.megabytes() / shorter.megabytes());
    }

    /** The least of several readings. */
    private static Cost cost(Writer writer, int rows) throws IOException {
        Path file = Files.createTempFile("towtank-bench", "");
        try {
            var random = new Random(1);
            double[][] channels = new double[CHANNELS][];
            Arrays.setAll(channels, i -> random.doubles(rows, 1, 2).toArray());
            writer.write(file, channels);
            var least = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            for (int i = 0; i < 9; i++) {
                long nanos = THREAD.getCurrentThreadCpuTime();
                long bytes = THREAD.getCurrentThreadAllocatedBytes();
                if (!Arrays.equals(
                        Tables.read(file, ReadOptions.DETECT)
                                .columns()
                                .get(CHANNELS - 1)
                                .values(),
                        channels[CHANNELS - 1])) {
                    throw new AssertionError("values were changed");
                }
                least = new Cost(
                        Math.min(least.ms(), (double) (THREAD.getCurrentThreadCpuTime() - nanos) / 1e6),
                        Math.min(least.megabytes(), (double) (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6));
            }
            return least;
        } finally {
            Files.delete(file);
        }
    }

    private static String text(double[][] channels) {
        return IntStream.range(0, channels[0].length)
                .mapToObj(row -> Stream.of(channels)
                        .map(channel -> Double.toString(channel[row]))
                        .collect(Collectors.joining(";")))
                .collect(Collectors.joining("\n", "F0;F1;F2;F3;F4;F5;F6\n", "\n"));
    }

    private static void tdms(Path file, double[][] channels) throws IOException {
        var writer = new TdmsWriter(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, CHANNELS).forEach(i -> writer.channel("/'run'/'F" + i + "'", 10, 100, Map.of()));
        for (int from = 0; from < channels[0].length; from += 100) {
            int first = from;
            writer.segment(
                    from == 0 ? TdmsWriter.FIRST : TdmsWriter.RAW,
                    Stream.of(channels)
                            .flatMapToDouble(channel -> Arrays.stream(channel, first, first + 100))
                            .toArray());
        }
        Files.write(file, writer.bytes());
    }
}
