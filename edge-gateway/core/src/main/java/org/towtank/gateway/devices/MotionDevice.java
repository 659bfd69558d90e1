package org.towtank.gateway.devices;

import java.util.List;

/** A motion card. Closing it stops every axis and waits for that, then switches the drives off. */
public interface MotionDevice extends Device {
    List<Axis> axes();
}
