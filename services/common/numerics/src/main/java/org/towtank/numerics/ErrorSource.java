package org.towtank.numerics;

/**
 * Errors whose size was estimated once, such as the scatter about one fit. Estimates that hold the same source are
 * correlated through it.
 *
 * @param identity any object; equal ones mean the same source. A string is also its id in a result, so that two
 *     results that work out one input's error themselves are known to share it
 * @param name what a budget calls it
 * @param degreesOfFreedom infinite if its size is taken as known
 */
public record ErrorSource(Object identity, String name, double degreesOfFreedom) {
    public static final String SCATTER = "scatter";

    public static ErrorSource scatter(double degreesOfFreedom) {
        return named(SCATTER, degreesOfFreedom);
    }

    /** One that an analysis carries to its answers itself, and that gets its own line in a budget. */
    public static ErrorSource named(String name, double degreesOfFreedom) {
        return new ErrorSource(new Object(), name, degreesOfFreedom);
    }

    public boolean isScatter() {
        return name.equals(SCATTER);
    }
}
