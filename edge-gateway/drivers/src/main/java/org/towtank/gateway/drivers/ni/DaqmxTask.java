package org.towtank.gateway.drivers.ni;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice.Start;

/** One continuous NI-DAQmx task: add its channels, set its clock, start, read, close. */
final class DaqmxTask implements AutoCloseable {
    /** Some cards want a buffer that is a whole number of transfers. */
    private static final int BUFFER_STEP_SCANS = 4096;

    private static final int LARGEST_BUFFER_SCANS = 1 << 29;
    private static final double NO_WAIT = 0;

    private final Daqmx api;
    private final Settings settings;
    private final String device;
    private final Pointer handle;
    private final IntByReference count = new IntByReference();
    private int channels;
    private @Nullable Memory buffer;
    private @Nullable DeviceException failure;
    private boolean isClosed;

    DaqmxTask(Daqmx api, Settings settings) {
        this.api = api;
        this.settings = settings;
        device = settings.text("device");
        var created = new PointerByReference();
        // An unnamed task gets a unique name.
        check(api.DAQmxCreateTask("", created), "create a task");
        handle = created.getValue();
    }

    void addVoltage(int input, int terminals, double lowest, double highest) {
        check(
                api.DAQmxCreateAIVoltageChan(
                        handle, device + "/ai" + input, "", terminals, lowest, highest, Daqmx.VOLTS, null),
                "measure " + lowest + " to " + highest + " V on ai" + input);
        channels++;
    }

    void addPorts(String ports) {
        check(
                api.DAQmxCreateDIChan(handle, device + "/" + ports, "", Daqmx.ONE_CHANNEL_FOR_ALL_LINES),
                "read " + ports);
        channels++;
    }

    /** Returns the rate that the card took. */
    double setClock(double rateHz) {
        String action = "sample at " + rateHz + " Hz";
        double steps = Math.ceil(settings.number("bufferSeconds") * rateHz / BUFFER_STEP_SCANS);
        int scans = (int) Math.min(steps * BUFFER_STEP_SCANS, LARGEST_BUFFER_SCANS);
        check(api.DAQmxCfgSampClkTiming(handle, "", rateHz, Daqmx.RISING, Daqmx.CONTINUOUS, scans), action);
        var taken = new DoubleByReference();
        check(api.DAQmxGetSampClkRate(handle, taken), action);
        check(api.DAQmxCfgInputBuffer(handle, scans), "buffer " + scans + " samples");
        return taken.getValue();
    }

    void start(Start start) {
        if (start == Start.RISING_EDGE) {
            String trigger = settings.text("trigger");
            String terminal = trigger.startsWith("/") ? trigger : "/" + device + "/" + trigger;
            check(api.DAQmxCfgDigEdgeStartTrig(handle, terminal, Daqmx.RISING), "be triggered by " + terminal);
        }
        check(api.DAQmxStartTask(handle), "start");
    }

    /** Fills {@code volts} scan by scan, and returns the number of scans. */
    synchronized int readVolts(double[] volts, int mostScans) {
        Memory memory = buffer((long) volts.length * Double.BYTES);
        int scans = read(
                Math.min(mostScans, volts.length / channels),
                wanted -> api.DAQmxReadAnalogF64(
                        handle, wanted, NO_WAIT, Daqmx.INTERLEAVED, memory, volts.length, count, null));
        memory.read(0, volts, 0, scans * channels);
        return scans;
    }

    /** Fills {@code levels} with one bit per line, and returns the number of samples. */
    synchronized int readLevels(int[] levels) {
        Memory memory = buffer((long) levels.length * Integer.BYTES);
        int scans = read(
                levels.length,
                wanted -> api.DAQmxReadDigitalU32(
                        handle, wanted, NO_WAIT, Daqmx.INTERLEAVED, memory, levels.length, count, null));
        memory.read(0, levels, 0, scans);
        return scans;
    }

    @Override
    public synchronized void close() {
        if (isClosed) {
            return;
        }
        isClosed = true;
        if (buffer != null) {
            buffer.close();
        }
        // Stopping repeats the error that ended the acquisition, so only the clearing is checked.
        api.DAQmxStopTask(handle);
        int code = api.DAQmxClearTask(handle);
        if (code < 0 && failure == null) {
            throw failure(code, "be freed");
        }
    }

    @Override
    public String toString() {
        return "NI " + device;
    }

    /** A read that fails or times out may still deliver samples. They are returned, and the failure waits its turn. */
    private int read(int mostScans, IntUnaryOperator call) {
        if (failure != null) {
            throw failure;
        }
        int code = api.DAQmxGetReadAvailSampPerChan(handle, count);
        int scans = 0;
        if (code >= 0) {
            // An empty buffer is read too, since it may be empty because the task has died.
            int wanted = (int) Math.max(1, Math.min(Integer.toUnsignedLong(count.getValue()), mostScans));
            count.setValue(0);
            code = call.applyAsInt(wanted);
            scans = count.getValue();
        }
        if (code != Daqmx.TIMED_OUT && DaqmxErrors.isFailure(code)) {
            failure = failure(code, "be read");
            if (scans == 0) {
                throw failure;
            }
        }
        return scans;
    }

    /** Native memory, because JNA would copy a whole array both ways on every poll. */
    private Memory buffer(long bytes) {
        if (isClosed) {
            throw new DeviceException(this + " has been closed.");
        }
        if (buffer == null || buffer.size() < bytes) {
            buffer = new Memory(bytes);
        }
        return buffer;
    }

    private void check(int code, String action) {
        if (DaqmxErrors.isFailure(code)) {
            throw failure(code, action);
        }
    }

    private DeviceException failure(int code, String action) {
        return DaqmxErrors.of(api, code, "NI " + device + " could not " + action);
    }
}
