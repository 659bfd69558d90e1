package org.towtank.gateway.drivers.advantech;

import com.sun.jna.Native;
import java.util.Locale;
import org.towtank.gateway.devices.DeviceException;

/** Words Common Motion's errors for the operator. */
final class AdvantechErrors {
    private static final int TEXT_BYTES = 512;

    private AdvantechErrors() {}

    /** @param action completes "could not …" */
    static void check(AdvMot api, int code, String subject, String action) {
        if (code < 0) {
            byte[] text = new byte[TEXT_BYTES];
            boolean hasText = api.Acm_GetErrorMessage(code, text, text.length) != 0;
            throw new DeviceException(String.format(
                    Locale.ROOT,
                    "Advantech %s could not %s (code 0x%08X%s). %s",
                    subject,
                    action,
                    code,
                    hasText ? ": " + Native.toString(text).strip() : "",
                    remedy(code)));
        }
    }

    private static String remedy(int code) {
        return switch (code) {
            case 0x80000011, 0x80000012, 0x80000013, 0x80000014, 0x80000056 ->
                "Check the axis's pulses, limits and rates against what the card can give.";
            case 0x80000017 -> "Choose another \"pulseMode\".";
            case AdvMot.WRONG_STATE -> "It is moving or has an alarm. Stop it, or reset.";
            default -> "Check the config, run as administrator or root, and look the code up in Advantech's manual.";
        };
    }
}
