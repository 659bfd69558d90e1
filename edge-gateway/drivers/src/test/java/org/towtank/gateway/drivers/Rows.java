package org.towtank.gateway.drivers;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towtank.gateway.devices.Acquisition;

/** Gathers what an acquisition gives, in reads of an awkward size. */
public final class Rows {
    private static final int READ_ROWS = 97;

    private final double[][] columns;

    public Rows(int channels) {
        columns = new double[channels][0];
    }

    /** The fake cards' test pattern on one analog input. */
    public static double[] volts(int input, int scans) {
        return IntStream.range(0, scans)
                .mapToDouble(scan -> input / 4.0 + (scan % 4096) / 32768.0)
                .toArray();
    }

    /** Reads until a read gives nothing. What came before a failure is kept. */
    public Rows drain(Acquisition acquisition) {
        double[][] read = new double[columns.length][READ_ROWS];
        for (int rows = acquisition.read(read); rows > 0; rows = acquisition.read(read)) {
            add(read, rows);
        }
        return this;
    }

    public void add(double[][] read, int rows) {
        for (int channel = 0; rows > 0 && channel < columns.length; channel++) {
            columns[channel] = DoubleStream.concat(
                            Arrays.stream(columns[channel]), Arrays.stream(read[channel], 0, rows))
                    .toArray();
        }
    }

    public double[] column(int channel) {
        return columns[channel];
    }
}
