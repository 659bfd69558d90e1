package org.towtank.calibration.sensor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.units.Unit;

/**
 * How one channel answers to the loads: reading = zero + Σ sensitivity·load + curvature·load².
 *
 * @param sensitivities to each component's load
 * @param gains this component's load per unit of each channel's reading; empty if the response is curved
 * @param curvature of a single sensor that is fitted with a parabola
 * @param scatter the standard deviation of a reading about the fit, if there was a point to spare
 * @param freedom the degrees of freedom of that scatter
 * @param lowest with {@code highest}, the measuring range
 */
record Response(
        Component component,
        Unit loadUnit,
        Unit readingUnit,
        Estimate zero,
        List<Estimate> sensitivities,
        List<Estimate> gains,
        @Nullable Estimate curvature,
        @Nullable Double scatter,
        double freedom,
        double lowest,
        double highest) {

    double readingAt(Loading loading, int point) {
        double[][] loads = loading.loads();
        double reading = readingAt(loads[0][point], 0);
        for (int j = 1; j < loads.length; j++) {
            reading += sensitivities.get(j).value() * loads[j][point];
        }
        return reading;
    }

    /** Under one component's load alone. */
    double readingAt(double load, int loaded) {
        double bend = curvature == null ? 0 : curvature.value() * load;
        return zero.value() + (sensitivities.get(loaded).value() + bend) * load;
    }

    /** The same with its uncertainty. */
    Estimate estimateAt(double load, int loaded) {
        Estimate straight = zero.plus(sensitivities.get(loaded).times(load));
        return curvature == null ? straight : straight.plus(curvature.times(load * load));
    }

    /** How far the reading moves over the measuring range; {@code own} is this channel's index. */
    double signal(int own) {
        return Math.abs(readingAt(highest, own) - readingAt(lowest, own));
    }

    Response withZero(Estimate newZero) {
        return new Response(
                component,
                loadUnit,
                readingUnit,
                newZero,
                sensitivities,
                gains,
                curvature,
                scatter,
                freedom,
                lowest,
                highest);
    }
}
