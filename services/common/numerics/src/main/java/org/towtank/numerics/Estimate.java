package org.towtank.numerics;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A value and its standard uncertainty, which is null where the data can't tell it. */
public record Estimate(double value, @Nullable Double uncertainty) {

    public static Estimate withoutUncertainty(double value) {
        return new Estimate(value, null);
    }

    /** The mean of independent observations, with its standard error if there are several. */
    public static Estimate meanOf(double... observations) {
        int count = observations.length;
        double mean = Arrays.stream(observations).average().orElseThrow();
        return new Estimate(mean, count < 2 ? null : Math.sqrt(StatUtils.variance(observations, mean) / count));
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, uncertainty == null ? null : uncertainty * Math.abs(factor));
    }

    public Estimate plus(double exact) {
        return new Estimate(value + exact, uncertainty);
    }
}
