package org.towtank.gateway.drivers.ni;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;
import org.towtank.gateway.drivers.VendorLibrary;

/** NI-DAQmx, as in {@code NIDAQmx.h}. A negative result is an error, and a positive one a warning. */
interface Daqmx extends Library {
    VendorLibrary LIBRARY = new VendorLibrary("NI-DAQmx", "nicaiu.dll", "libnidaqmx.so.1");

    int DEFAULT_TERMINALS = -1;
    int REFERENCED = 10083;
    int NON_REFERENCED = 10078;
    int DIFFERENTIAL = 10106;
    int PSEUDO_DIFFERENTIAL = 12529;
    int VOLTS = 10348;
    int RISING = 10280;
    int CONTINUOUS = 10123;
    int ONE_CHANNEL_FOR_ALL_LINES = 1;
    int INTERLEAVED = 1;

    int TIMED_OUT = -200284;
    int TOO_FAST_TO_SETTLE = 200011;
    int TOO_FAST_TO_CONVERT = 200012;

    int DAQmxCreateTask(String name, PointerByReference task);

    int DAQmxStartTask(Pointer task);

    int DAQmxStopTask(Pointer task);

    int DAQmxClearTask(Pointer task);

    int DAQmxCreateAIVoltageChan(
            Pointer task,
            String input,
            String name,
            int terminals,
            double lowest,
            double highest,
            int unit,
            @Nullable String customScale);

    int DAQmxCreateDIChan(Pointer task, String lines, String name, int grouping);

    int DAQmxCfgSampClkTiming(Pointer task, String source, double rateHz, int edge, int mode, long scans);

    int DAQmxGetSampClkRate(Pointer task, DoubleByReference rateHz);

    int DAQmxCfgDigEdgeStartTrig(Pointer task, String terminal, int edge);

    int DAQmxCfgInputBuffer(Pointer task, int scans);

    int DAQmxGetReadAvailSampPerChan(Pointer task, IntByReference scans);

    int DAQmxReadAnalogF64(
            Pointer task,
            int scans,
            double timeoutSeconds,
            int fillMode,
            Pointer doubles,
            int length,
            IntByReference scansRead,
            @Nullable Pointer reserved);

    int DAQmxReadDigitalU32(
            Pointer task,
            int scans,
            double timeoutSeconds,
            int fillMode,
            Pointer ints,
            int length,
            IntByReference scansRead,
            @Nullable Pointer reserved);

    int DAQmxGetExtendedErrorInfo(byte[] text, int size);

    int DAQmxGetErrorString(int code, byte[] text, int size);
}
