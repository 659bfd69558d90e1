package org.towtank.extrapolation.model;

import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.extrapolation.fairing.Sample;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.numerics.Water;

/**
 * One water for all points of a curve. C_R does not depend on the water, but it may be zero or negative, and its noise
 * goes with C_T. So it is faired as the logarithm of the C_T that it would give in this water.
 *
 * @param length the model's, m
 * @param viscosity the points' median, m²/s
 */
record CommonWater(double length, double viscosity, double formFactor) {

    static CommonWater of(List<Coefficients> points, double formFactor) {
        double median = StatUtils.percentile(
                new Repeats(points).each(point -> point.tow().water().viscosity()), 50);
        return new CommonWater(points.get(0).tow().length(), median, formFactor);
    }

    double froude(double speed) {
        return speed / Math.sqrt(Water.GRAVITY * length);
    }

    double speed(double froude) {
        return froude * Math.sqrt(Water.GRAVITY * length);
    }

    double friction(double speed) {
        return FrictionLine.ITTC_1957.at(speed * length / viscosity);
    }

    double viscous(double speed) {
        return formFactor * friction(speed);
    }

    List<Sample> samples(List<Coefficients> points) {
        return points.stream().map(this::sample).toList();
    }

    private Sample sample(Coefficients point) {
        // After a slip of unit C_T can be smaller than the change of friction, and must still have a logarithm.
        double total =
                Math.max(point.total() + (viscous(point.speed()) - formFactor * point.friction()), point.total() / 2);
        return new Sample(point.froude(), Math.log(total), point.tow().noise());
    }
}
