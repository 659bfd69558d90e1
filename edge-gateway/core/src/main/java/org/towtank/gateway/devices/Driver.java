package org.towtank.gateway.devices;

import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;

/**
 * Makes a device of one item of the config file's {@code devices}. Drivers are listed in {@code META-INF/services}, and
 * all are constructed on every start, so a vendor's library is loaded only in {@link #open}.
 */
public interface Driver {
    /** What the item's {@code driver} key says. */
    String name();

    /** The item's other keys. */
    List<Key> keys();

    /**
     * Moves nothing.
     *
     * @param settings checked against {@link #keys()}, with defaults; a {@code KeyRefusal} under their path gets the
     *     file's line
     * @return an {@link InputDevice}, a {@link MotionDevice}, or one that is both
     * @throws DeviceException if the vendor's library or the card is missing
     */
    Device open(Settings settings);
}
