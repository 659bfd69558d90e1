package org.towtank.extrapolation.tows;

/** The names of a tow's columns. */
public final class TowColumns {
    public static final String SPEED = "speed";
    public static final String RESISTANCE = "resistance";
    public static final String UNCERTAINTY = "resistanceUncertainty";
    public static final String CONFIGURATION = "configuration";
    public static final String TEMPERATURE = "temperature";
    public static final String WAVE = "waveResistance";
    public static final String STRUT = "strutResistance";

    private TowColumns() {}
}
