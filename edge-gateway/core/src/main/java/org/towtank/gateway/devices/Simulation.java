package org.towtank.gateway.devices;

import org.towtank.campaign.keys.Settings;

/** A device that also plays the tank and its crew, and so must be told what they would read in the programme. */
public interface Simulation extends Device {
    TankClock clock();

    /** Says what the next acquisition is of: the condition with this entry, or the zero before it. */
    void prepare(Settings entry, boolean isZero);
}
