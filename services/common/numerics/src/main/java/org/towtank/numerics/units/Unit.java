package org.towtank.numerics.units;

/** A number x in this unit is x·factor + offset in SI. */
public record Unit(String symbol, Dimension dimension, double factor, double offset) {
    public static final Unit DEGREE = new Unit("deg", Dimension.ANGLE, Math.PI / 180, 0);
    public static final Unit DEGREE_PER_SECOND = new Unit("deg/s", Dimension.ANGULAR_SPEED, Math.PI / 180, 0);
    public static final Unit KNOT = new Unit("kn", Dimension.SPEED, 1852.0 / 3600, 0);

    public double toSi(double value) {
        return value * factor + offset;
    }

    public double fromSi(double si) {
        return (si - offset) / factor;
    }
}
