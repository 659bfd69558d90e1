package org.towtank.gateway.drivers.ni;

import java.util.List;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.gateway.drivers.Wiring;

/**
 * What is expected on one digital line.
 *
 * @param stopsBelowHz pulses slower than this may end in a standstill; 0 for a sensor, which never rests
 * @param channel stores hertz; an encoder's scale turns those into m/s
 */
record PulseTrain(int line, double lowestHz, double highestHz, double stopsBelowHz, Channel channel) {
    /** A row waits for each line's next edge, so this bounds its delay. */
    private static final double LOWEST_HZ = 1;

    private static final double USUAL_SLOWEST_METRES_PER_SECOND = 0.01;
    /** m/s². No carriage on steel rails brakes harder. */
    private static final double HARDEST_BRAKING = 10;

    static PulseTrain sensor(Settings item, Settings card) {
        Settings owner = item.has("range") ? item : card;
        if (!owner.has("range")) {
            throw new KeyRefusal(
                    item.at("range").path(),
                    "is missing. Give [lowest, highest] in Hz, here or for the whole card, so that a faulty line shows.");
        }
        double[] range = Wiring.range(owner);
        if (range[0] < LOWEST_HZ) {
            throw new KeyRefusal(owner.at("range").path(), range[0] + " Hz is too slow to time. Give at least 1.");
        }
        return new PulseTrain((int) item.number("line"), range[0], range[1], 0, channel(item, "Hz", 1));
    }

    static PulseTrain encoder(Settings item) {
        double perMetre = item.number("pulsesPerMetre");
        double least = LOWEST_HZ / perMetre;
        double slowest = item.optionalNumber("slowest").orElse(Math.max(least, USUAL_SLOWEST_METRES_PER_SECOND));
        double fastest = item.number("fastest");
        if (slowest < least) {
            throw new KeyRefusal(
                    item.at("slowest").path(),
                    slowest + " m/s is under a pulse a second. Give at least " + least + ".");
        }
        if (fastest <= slowest) {
            throw new KeyRefusal(
                    item.at("fastest").path(), fastest + " m/s is not above the slowest, " + slowest + ". Raise it.");
        }
        // The last whole pulse begins under two pitches before the standstill, and v² = 2 a s.
        double lastSpeed = Math.sqrt(2 * HARDEST_BRAKING * 2 / perMetre);
        return new PulseTrain(
                (int) item.number("line"),
                slowest * perMetre,
                fastest * perMetre,
                lastSpeed * perMetre,
                channel(item, "m/s", 1 / perMetre));
    }

    private static Channel channel(Settings item, String unit, double unitsPerHertz) {
        return new Channel(item.text("name"), unit, SampleEncoding.FLOAT32, unitsPerHertz, 0.0, List.of(), null, null);
    }
}
