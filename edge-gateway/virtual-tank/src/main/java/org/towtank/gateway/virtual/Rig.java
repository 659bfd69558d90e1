package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.gateway.devices.AxisSpec;

/**
 * A test set-up in the virtual tank: its physics, its sensors, and a campaign that shows it. It keeps no state between
 * runs, and shares no formula's code with an analysis. A new one is listed in {@link Rigs}.
 */
interface Rig {
    /** What the config file's {@code rig} calls it. */
    String name();

    List<Channel> channels();

    default List<AxisSpec> axes() {
        return List.of();
    }

    /** Begins one acquisition. */
    Signals begin(Scene scene);

    Demonstration demonstration();

    /**
     * @param entry the condition's keys
     * @param isZero whether everything is at rest and unloaded, for the zero before that condition
     * @param random seeded by the tank's seed and the entry, so that a repeated run gives the same samples
     * @param axes an axis's position or speed, by its name, at the moment being sampled
     */
    record Scene(Settings entry, boolean isZero, Random random, ToDoubleFunction<String> axes) {
        /** An entry's number, also where no installed analysis has checked it. */
        double number(String key, double ifAbsent) {
            return entry.optionalNumber(key).orElse(ifAbsent);
        }

        double noise(double standardDeviation) {
            return standardDeviation * random.nextGaussian();
        }
    }

    /** What the sensors give during one acquisition. Times are seconds since the card was armed. */
    interface Signals {
        /** Fills in one value per channel. Each call has a later time than the last. */
        void sample(double time, double[] row);

        /** When the trigger's first rising edge comes; infinite if it never does. */
        default double triggerTime() {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** A 16-bit input of ±10 V. */
    static Channel volts(String name) {
        return new Channel(name, "V", SampleEncoding.INT16, 10.0 / 32_768, 0.0, List.of(), -10.0, 10.0);
    }

    /** A sensor that gives its own unit, as an encoder does. */
    static Channel measured(String name, String unit) {
        return new Channel(name, unit, SampleEncoding.FLOAT32, 1.0, 0.0, List.of(), null, null);
    }
}
