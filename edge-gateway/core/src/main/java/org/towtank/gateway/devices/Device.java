package org.towtank.gateway.devices;

/** An open card. Its methods throw {@link DeviceException} when the card or its library fails. */
public interface Device extends AutoCloseable {
    /** Stops whatever still runs, and frees the card. */
    @Override
    void close();
}
