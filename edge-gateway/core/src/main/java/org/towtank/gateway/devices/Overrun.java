package org.towtank.gateway.devices;

/** The card's buffer filled, so the samples after those already read are lost. */
public final class Overrun extends DeviceException {
    private static final long serialVersionUID = 1L;

    public Overrun(String message) {
        super(message);
    }
}
