package org.towtank.gateway.drivers.contec;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.ptr.NativeLongByReference;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.Overrun;

/** Drains a CONTEC board's FIFO. On a fault its data simply ends, and only the status word says why. */
final class ContecAcquisition implements Acquisition {
    private static final int MOST_SCANS = 4096;

    private final ContecBoard board;
    private final int[] inputs;
    private final int scanned;
    private final double rateHz;
    private final Memory buffer;
    private final float[] values;
    private final NativeLongByReference number = new NativeLongByReference();
    private boolean isClosed;

    ContecAcquisition(ContecBoard board, int[] inputs, int scanned, double rateHz) {
        this.board = board;
        this.inputs = inputs;
        this.scanned = scanned;
        this.rateHz = rateHz;
        values = new float[MOST_SCANS * scanned];
        buffer = new Memory((long) values.length * Float.BYTES);
    }

    @Override
    public double rateHz() {
        return rateHz;
    }

    @Override
    public synchronized int read(double[][] columns) {
        if (isClosed) {
            throw new DeviceException(board + " has been closed.");
        }
        // The status comes first: a board that had stopped by then can't add scans after the count.
        board.check(board.api().AioGetAiStatus(board.id(), number), "tell its status");
        long status = number.getValue().longValue();
        board.check(board.api().AioGetAiSamplingCount(board.id(), number), "count its samples");
        int wanted = (int) Math.min(number.getValue().longValue(), Math.min(MOST_SCANS, columns[0].length));
        int scans = wanted == 0 ? 0 : fetch(wanted);
        if (scans == 0) {
            requireRunning(status);
        }
        for (int channel = 0; channel < inputs.length; channel++) {
            for (int scan = 0; scan < scans; scan++) {
                columns[channel][scan] = values[scan * scanned + inputs[channel]];
            }
        }
        return scans;
    }

    @Override
    public synchronized void close() {
        if (!isClosed) {
            isClosed = true;
            buffer.close();
            if (board.api().AioStopAi(board.id()).longValue() != 0) {
                board.reset();
            }
        }
    }

    private int fetch(int wanted) {
        number.setValue(new NativeLong(wanted));
        NativeLong code = board.api().AioGetAiSamplingDataEx(board.id(), number, buffer);
        if (code.intValue() == Caio.FIFO_EMPTY) {
            return 0;
        }
        if (code.intValue() != Caio.FEWER_THAN_ASKED && code.intValue() != Caio.MORE_THAN_MEMORY) {
            board.check(code, "be read");
        }
        int scans = number.getValue().intValue();
        buffer.read(0, values, 0, scans * scanned);
        return scans;
    }

    private void requireRunning(long status) {
        if ((status & Caio.STATUS_OVERFLOW) != 0) {
            throw new Overrun(board + " overflowed its buffer. Lower the rate, or close other programs.");
        }
        if ((status & Caio.STATUS_CLOCK_ERROR) != 0) {
            throw new Overrun(board + " could not keep up with its clock. Lower the rate, or scan fewer inputs.");
        }
        if ((status & (Caio.STATUS_CONVERSION_ERROR | Caio.STATUS_DRIVER_ERROR)) != 0) {
            throw new DeviceException(board + " reports a converter or driver fault (status 0x"
                    + Long.toHexString(status) + "). Check it with CONTEC's diagnosis program.");
        }
        if ((status & Caio.STATUS_BUSY) == 0) {
            throw new DeviceException(board + " stopped by itself. Check for pulses on its external stop input.");
        }
    }
}
