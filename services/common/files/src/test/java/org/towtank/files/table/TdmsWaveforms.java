package org.towtank.files.table;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Writes a TDMS recording of waveforms, each with its own start and rate. */
public final class TdmsWaveforms {
    /** 13:20 UTC on a day in 2024, in seconds since 1904. */
    private static final double EPOCH = 43_866 * 86_400.0 + 48_000;

    private final TdmsWriter writer = new TdmsWriter(ByteOrder.LITTLE_ENDIAN);

    /** Appends up to 900 samples. The start and the signal's argument are seconds on the wall's clock. */
    public TdmsWaveforms add(
            String group, String channel, double start, double rateHz, int count, DoubleUnaryOperator signal) {
        writer.channel(
                        "/'" + group + "'/'" + channel + "'",
                        10,
                        count,
                        Map.of("wf_increment", 1 / rateHz, "wf_start_time", EPOCH + start))
                .segment(
                        TdmsWriter.FIRST,
                        IntStream.range(0, count)
                                .mapToDouble(i -> signal.applyAsDouble(start + i / rateHz))
                                .toArray());
        return this;
    }

    public void write(Path file) throws IOException {
        Files.write(file, writer.bytes());
    }
}
