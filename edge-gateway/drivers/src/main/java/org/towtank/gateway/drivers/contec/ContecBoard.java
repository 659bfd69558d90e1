package org.towtank.gateway.drivers.contec;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.ptr.ShortByReference;
import org.towtank.gateway.devices.DeviceException;

/** An open CONTEC board, and the wording of its errors. */
record ContecBoard(Caio api, String name, short id) {
    /** The call takes no size, and its manual asks for more than 256. */
    private static final int ERROR_TEXT_BYTES = 512;

    static ContecBoard open(Caio api, String name) {
        var id = new ShortByReference();
        NativeLong code = api.AioInit(name, id);
        var board = new ContecBoard(api, name, id.getValue());
        board.check(code, "be opened");
        return board;
    }

    /** @param action completes "could not …" */
    void check(NativeLong code, String action) {
        if (code.longValue() != 0) {
            byte[] text = new byte[ERROR_TEXT_BYTES];
            // A running board gives no text.
            boolean hasText = api.AioGetErrorString(code, text).longValue() == 0;
            throw new DeviceException(this + " could not " + action + " (code " + code.longValue()
                    + (hasText ? ": " + Native.toString(text).strip() : "") + "). " + remedy(code.intValue()));
        }
    }

    void reset() {
        check(api.AioResetDevice(id), "be reset");
    }

    @Override
    public String toString() {
        return "CONTEC " + name;
    }

    private static String remedy(int code) {
        return switch (code) {
            case 7 -> "The PC has been in standby. Turn standby off.";
            case 10000 -> "Give \"device\" the name that the board has in CONTEC's utility.";
            case 20001 -> "This board lacks that setting. Leave out \"wiring\", or set \"fixedRange\".";
            case 20003 -> "Another program holds the board, or was killed while it did. Close it, or restart the PC.";
            case 21020 -> "The board has fewer inputs. Check each \"input\"; differential wiring halves their number.";
            case 21060 -> "Give \"range\" one that this board has.";
            case 21140 -> "Choose a rate that the board can take with this many inputs.";
            case 21160 -> "If the board starts only on a falling edge, invert the pulse and set \"triggerEdge\".";
            default -> "Look the code up in the API-AIO help.";
        };
    }
}
