package org.towtank.gateway.devices;

/** A card or its library failed. The message is for the operator: the device, the vendor's code and the remedy. */
public class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DeviceException(String message) {
        super(message);
    }

    public DeviceException(String message, Throwable cause) {
        super(message, cause);
    }
}
