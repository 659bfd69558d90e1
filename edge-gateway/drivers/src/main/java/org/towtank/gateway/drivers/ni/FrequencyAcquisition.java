package org.towtank.gateway.drivers.ni;

import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;

/** Feeds a digital task's samples to a counter, and hands out its rows. */
final class FrequencyAcquisition implements Acquisition {
    private final DaqmxTask task;
    private final FrequencyCounter counter;
    private final boolean failsOnFault;
    private final int[] levels = new int[FrequencyCounter.MOST_SAMPLES];

    FrequencyAcquisition(DaqmxTask task, FrequencyCounter counter, boolean failsOnFault) {
        this.task = task;
        this.counter = counter;
        this.failsOnFault = failsOnFault;
    }

    @Override
    public double rateHz() {
        return counter.rateHz();
    }

    @Override
    public int read(double[][] columns) {
        int rows = take(columns, 0);
        boolean hasMore = true;
        try {
            while (hasMore && rows < columns[0].length) {
                requireSoundLines();
                int samples = task.readLevels(levels);
                if (samples > 0) {
                    counter.add(levels, samples);
                    rows += take(columns, rows);
                }
                hasMore = samples == levels.length;
            }
        } catch (DeviceException failure) {
            // Both a faulty line and a failed task last, so the next read meets this again.
            if (rows == 0) {
                throw failure;
            }
        }
        return rows;
    }

    @Override
    public void close() {
        task.close();
    }

    private int take(double[][] columns, int at) {
        return counter.take(columns, at, failsOnFault);
    }

    private void requireSoundLines() {
        if (failsOnFault) {
            counter.faultInNextRow().ifPresent(fault -> {
                throw new DeviceException(task + ": " + fault);
            });
        }
    }
}
