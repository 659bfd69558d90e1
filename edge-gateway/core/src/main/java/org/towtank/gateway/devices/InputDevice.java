package org.towtank.gateway.devices;

import java.util.List;
import org.towtank.events.Channel;

/**
 * Buffered input on a hardware clock.
 *
 * <p>A run takes the channels of all input devices. The first one in the config file is its clock: it is asked for the
 * wanted rate, and the others for the rate that it took. If one of those takes yet another rate, each row gets that
 * device's sample nearest in time. All are armed with the same {@link Start}, so wire the trigger to each.
 */
public interface InputDevice extends Device {
    enum Start {
        AT_ONCE,
        RISING_EDGE
    }

    /** Names, units as measured (V, Hz), how to store each, and the input range where the card has one. */
    List<Channel> channels();

    /**
     * Begins an acquisition with an empty buffer, and returns without waiting for the trigger. The previous one has been
     * closed.
     *
     * @param rateHz rows per second; a frequency input has a faster clock of its own, and gives one reading per row
     */
    Acquisition arm(double rateHz, Start start);
}
