package org.towtank.gateway.acquisition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice;

/** Several cards side by side, on the first one's clock. Each row has every card's sample nearest in time. */
public final class MergedAcquisition implements Acquisition {
    private static final int BUFFER_ROWS = 4096;

    private final List<Source> sources = new ArrayList<>();
    private long nextRow;
    private @Nullable DeviceException failure;

    private static final class Source {
        final Acquisition acquisition;
        final double[][] buffer;
        final double samplesPerRow;
        long first;
        int count;

        Source(Acquisition acquisition, int channels, double samplesPerRow) {
            this.acquisition = acquisition;
            this.samplesPerRow = samplesPerRow;
            buffer = new double[channels][BUFFER_ROWS];
        }

        /** Where the buffer holds the row's sample, or -1 if the card does not have it yet. */
        int indexOf(long row) {
            long sample = Math.round(row * samplesPerRow);
            while (sample >= first + count) {
                first += count;
                count = 0;
                count = acquisition.read(buffer);
                if (count == 0) {
                    return -1;
                }
            }
            return (int) (sample - first);
        }
    }

    private MergedAcquisition() {}

    public static Acquisition arm(List<InputDevice> inputs, double rateHz, InputDevice.Start start) {
        var merged = new MergedAcquisition();
        try {
            for (InputDevice input : inputs) {
                boolean isClock = merged.sources.isEmpty();
                Acquisition armed = input.arm(isClock ? rateHz : merged.rateHz(), start);
                merged.sources.add(
                        new Source(armed, input.channels().size(), isClock ? 1 : armed.rateHz() / merged.rateHz()));
            }
            // The later cards would start on the next pulse, and their rows would be out of step unnoticed.
            if (start == InputDevice.Start.RISING_EDGE
                    && merged.sources.get(0).indexOf(0) >= 0
                    && merged.sources.stream().anyMatch(source -> source.indexOf(0) < 0)) {
                throw new DeviceException("The trigger came before all cards were armed. Arm again.");
            }
            return merged;
        } catch (RuntimeException e) {
            merged.close();
            throw e;
        }
    }

    @Override
    public double rateHz() {
        return sources.get(0).acquisition.rateHz();
    }

    @Override
    public int read(double[][] columns) {
        int rows = 0;
        try {
            while (failure == null && rows < columns[0].length && copyRow(columns, rows)) {
                rows++;
                nextRow++;
            }
        } catch (DeviceException e) {
            failure = e;
        }
        if (rows == 0 && failure != null) {
            throw failure;
        }
        return rows;
    }

    @Override
    public void close() {
        closeFrom(0);
    }

    private boolean copyRow(double[][] columns, int row) {
        int channel = 0;
        boolean isWhole = true;
        // Every card is asked, so that a slow one does not keep the others from being read.
        for (Source source : sources) {
            int index = source.indexOf(nextRow);
            isWhole &= index >= 0;
            for (double[] samples : source.buffer) {
                columns[channel++][row] = samples[Math.max(0, index)];
            }
        }
        return isWhole;
    }

    private void closeFrom(int index) {
        if (index < sources.size()) {
            try {
                sources.get(index).acquisition.close();
            } finally {
                closeFrom(index + 1);
            }
        }
    }
}
