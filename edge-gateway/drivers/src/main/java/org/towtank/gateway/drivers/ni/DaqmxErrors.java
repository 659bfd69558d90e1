package org.towtank.gateway.drivers.ni;

import com.sun.jna.Native;
import java.util.Set;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.Overrun;

/** Words NI-DAQmx's errors for the operator. */
final class DaqmxErrors {
    private static final int TEXT_BYTES = 2048;
    private static final Set<Integer> SAMPLES_LOST = Set.of(-200279, -200361, -200010, -200613, -200714, -200019);

    private DaqmxErrors() {}

    /** Of the warnings, only those that spoil the readings count. */
    static boolean isFailure(int code) {
        return code < 0 || code == Daqmx.TOO_FAST_TO_SETTLE || code == Daqmx.TOO_FAST_TO_CONVERT;
    }

    /** To be called straight after the failing call, on its thread: the next call replaces the text. */
    static DeviceException of(Daqmx api, int code, String what) {
        byte[] text = new byte[TEXT_BYTES];
        if (code < 0) {
            api.DAQmxGetExtendedErrorInfo(text, text.length);
        } else {
            api.DAQmxGetErrorString(code, text, text.length);
        }
        String vendors = Native.toString(text).strip().replaceAll("\\s+", " ");
        String message = what + " (code " + code + (vendors.isEmpty() ? "" : ": " + vendors) + "). ";
        return SAMPLES_LOST.contains(code)
                ? new Overrun(message + "Raise \"bufferSeconds\", sample more slowly, or close other programs.")
                : new DeviceException(message + remedy(code));
    }

    private static String remedy(int code) {
        return switch (code) {
            case -200220 -> "Give \"device\" the name that the card has in NI MAX or nilsdev.";
            case -200170 -> "Check that the card has it.";
            case -200077 -> "Give a value that the card supports.";
            case -200081, -200332, Daqmx.TOO_FAST_TO_SETTLE, Daqmx.TOO_FAST_TO_CONVERT -> "Sample more slowly.";
            case -50103 -> "Another task holds the card. Close the other program, and list the card only once.";
            case -89120, -89136, -89137 -> "Give \"trigger\" a free terminal that can start this card.";
            default -> "Look the code up in the NI-DAQmx help.";
        };
    }
}
