package org.towtank.calibration.head;

/** The four functions of Kα and Kδ that describe a head. Angles are in degrees, as their coefficients are published. */
public enum Characteristic {
    ALPHA("alpha", "α", "deg", 0.1),
    DELTA("delta", "δ", "deg", 0.1),
    KV("KV", "KV", "1", 0.005),
    KP("KP", "KP", "1", 0.005);

    private final String key;
    private final String symbol;
    private final String unit;
    private final double negligible;

    Characteristic(String key, String symbol, String unit, double negligible) {
        this.key = key;
        this.symbol = symbol;
        this.unit = unit;
        this.negligible = negligible;
    }

    /** Its name in a result. */
    public String key() {
        return key;
    }

    /** Its place in an array that has an item for each function, in the order of {@link #values}. It is never stored. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public String symbol() {
        return symbol;
    }

    public String unit() {
        return unit;
    }

    /** An error that moves a velocity component by about a quarter of a per cent or less. */
    public double negligible() {
        return negligible;
    }

    /** An RMS error at which a fit is not to be trusted. */
    public double poor() {
        return 10 * negligible;
    }
}
