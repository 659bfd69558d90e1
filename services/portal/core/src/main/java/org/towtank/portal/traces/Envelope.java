package org.towtank.portal.traces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The extremes of any number of rows in a fixed number of places. When the places are full, neighbours are merged. */
final class Envelope {
    private final double[] times;
    private final double[][] lowest;
    private final double[][] highest;
    private long rowsPerPlace = 1;
    private long rows;

    /** @param mostPlaces an even number */
    Envelope(int channels, int mostPlaces) {
        times = new double[mostPlaces];
        lowest = new double[channels][mostPlaces];
        highest = new double[channels][mostPlaces];
        clearFrom(0);
    }

    /** Adds the rows from {@code start} up to {@code end}. */
    void add(double[] rowTimes, double[][] columns, int start, int end) {
        for (int row = start; row < end; ) {
            if (rows == rowsPerPlace * times.length) {
                mergeNeighbours();
            }
            int place = (int) (rows / rowsPerPlace);
            long filled = rows % rowsPerPlace;
            int count = (int) Math.min((long) end - row, rowsPerPlace - filled);
            if (filled == 0) {
                times[place] = rowTimes[row];
            }
            for (int channel = 0; channel < columns.length; channel++) {
                widen(channel, place, columns[channel], row, row + count);
            }
            row += count;
            rows += count;
        }
    }

    long rowsPerPlace() {
        return rowsPerPlace;
    }

    double[] times() {
        return Arrays.copyOf(times, places());
    }

    Trace.Channel channel(int index, String name, String unit) {
        return new Trace.Channel(name, unit, finite(lowest[index]), finite(highest[index]), null);
    }

    private int places() {
        return (int) ((rows + rowsPerPlace - 1) / rowsPerPlace);
    }

    // A comparison with NaN is false, which passes over empty cells.
    private void widen(int channel, int place, double[] values, int start, int end) {
        double low = lowest[channel][place];
        double high = highest[channel][place];
        for (int i = start; i < end; i++) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
        lowest[channel][place] = low;
        highest[channel][place] = high;
    }

    private void mergeNeighbours() {
        for (int place = 0; place < times.length / 2; place++) {
            times[place] = times[2 * place];
            for (int channel = 0; channel < lowest.length; channel++) {
                lowest[channel][place] = Math.min(lowest[channel][2 * place], lowest[channel][2 * place + 1]);
                highest[channel][place] = Math.max(highest[channel][2 * place], highest[channel][2 * place + 1]);
            }
        }
        clearFrom(times.length / 2);
        rowsPerPlace *= 2;
    }

    private void clearFrom(int place) {
        for (int channel = 0; channel < lowest.length; channel++) {
            Arrays.fill(lowest[channel], place, times.length, Double.POSITIVE_INFINITY);
            Arrays.fill(highest[channel], place, times.length, Double.NEGATIVE_INFINITY);
        }
    }

    private List<@Nullable Double> finite(double[] values) {
        List<@Nullable Double> finite = new ArrayList<>();
        for (int place = 0; place < places(); place++) {
            finite.add(Double.isFinite(values[place]) ? values[place] : null);
        }
        return finite;
    }
}
