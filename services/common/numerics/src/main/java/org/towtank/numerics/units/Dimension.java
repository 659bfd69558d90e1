package org.towtank.numerics.units;

import java.util.Locale;

/** What a unit measures. Inside Towtank each is in SI, with angles in radians and temperatures in °C. */
public enum Dimension {
    NUMBER("1"),
    TIME("s"),
    LENGTH("m"),
    MASS("kg"),
    SPEED("m/s"),
    ANGLE("rad"),
    ANGULAR_SPEED("rad/s"),
    FORCE("N"),
    MOMENT("N·m"),
    PRESSURE("Pa"),
    TEMPERATURE("°C"),
    VOLTAGE("V"),
    CURRENT("A"),
    FREQUENCY("Hz"),
    BRIDGE_RATIO("V/V"),
    COUNTS("counts");

    private final String siSymbol;

    Dimension(String siSymbol) {
        this.siSymbol = siSymbol;
    }

    public Unit si() {
        return new Unit(siSymbol, this, 1, 0);
    }

    /** Whether this is what a sensor puts out, rather than what it measures. */
    public boolean isSignal() {
        return this == VOLTAGE || this == CURRENT || this == FREQUENCY || this == BRIDGE_RATIO || this == COUNTS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
