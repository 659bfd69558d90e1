package org.towtank.pmm.trial;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Window;

/**
 * All that is kept of a run. A steady one is a motion and loads of order zero.
 *
 * @param speed the carriage's, m/s; 0 if it is not known, as scaled loads don't need it
 * @param yawRate of a rotating arm, rad/s
 * @param heading ψ, radians; its mean is the drift angle
 * @param loads by column: X, Y and N as on the balance, or X′, Y′ and N′
 */
public record ReducedRun(
        String name,
        @Nullable Window window,
        double speed,
        double yawRate,
        double rudder,
        FourierSeries heading,
        Map<String, Load> loads,
        @Nullable Oscillation oscillation) {

    /** @param noise per order, the mean square of a coefficient's share of the error; 0 if the record can't tell */
    public record Load(FourierSeries harmonics, double[] noise) {}

    /**
     * @param amplitude a in y = a·sin θ, m
     * @param timedBy the channel that gave the period
     */
    public record Oscillation(double amplitude, double period, int periods, String timedBy) {
        public double omega() {
            return 2 * Math.PI / period;
        }
    }

    ReducedRun withRudderReversed() {
        return new ReducedRun(name, window, speed, yawRate, 0 - rudder, heading, loads, oscillation);
    }

    /** @param uncertainties of the loads, where they are known */
    public static ReducedRun steady(
            Point point, double drift, @Nullable Window window, Map<String, Double> uncertainties) {
        Map<String, Load> loads = new LinkedHashMap<>();
        for (Force force : Force.values()) {
            force.columnAmong(point.values().keySet()).ifPresent(column -> {
                double[] noise = {Math.pow(uncertainties.getOrDefault(column, 0.0), 2)};
                loads.put(column, new Load(FourierSeries.constant(point.value(column)), noise));
            });
        }
        return new ReducedRun(
                point.id(),
                window,
                point.optional(PmmKind.SPEED).orElse(0),
                point.optional(PmmKind.YAW_RATE).orElse(0),
                point.optional(PmmKind.RUDDER).orElse(0),
                FourierSeries.constant(drift),
                loads,
                null);
    }
}
