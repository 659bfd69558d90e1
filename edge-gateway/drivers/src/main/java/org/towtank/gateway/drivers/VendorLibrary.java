package org.towtank.gateway.drivers;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.lang.reflect.Method;
import java.util.Map;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.DeviceException;

/** A vendor's C library, by its name on each system. */
public record VendorLibrary(String product, String onWindows, String onLinux) {
    public static Key key() {
        return Key.text("library", "the full path of the vendor's library, if the system does not find it");
    }

    /** Looks up every function now, so that an old library does not fail in the middle of a run. */
    public <T extends Library> T load(Class<T> functions, Settings settings) {
        String file = settings.optionalText("library").orElse(Platform.isWindows() ? onWindows : onLinux);
        // All three vendors use stdcall, which differs from C's convention only here.
        Map<String, Integer> options = Platform.isWindows() && !Platform.is64Bit()
                ? Map.of(Library.OPTION_CALLING_CONVENTION, Function.ALT_CONVENTION)
                : Map.of();
        NativeLibrary library;
        try {
            library = NativeLibrary.getInstance(file, options);
        } catch (UnsatisfiedLinkError e) {
            throw new DeviceException(
                    product + " is not installed: " + file + " cannot be loaded. Install its "
                            + (Platform.is64Bit() ? 64 : 32) + "-bit driver, or give the file's path as "
                            + settings.at("library").path() + ".",
                    e);
        }
        for (Method function : functions.getMethods()) {
            try {
                library.getFunction(function.getName());
            } catch (UnsatisfiedLinkError e) {
                throw new DeviceException(
                        file + " has no function " + function.getName() + ". Check that it is " + product
                                + "'s library, and update it.",
                        e);
            }
        }
        return Native.load(file, functions, options);
    }
}
