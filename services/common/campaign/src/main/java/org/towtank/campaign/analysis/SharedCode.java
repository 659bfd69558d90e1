package org.towtank.campaign.analysis;

/** What all analyses share: units, sensors, zeros, time bases, steady windows, least squares and the water tables. */
public final class SharedCode {
    /**
     * Raise it whenever a change to the numerics, campaign or engine module could move a number or a reduction. It is
     * part of every result's id and every reduction's key. The results of 0.1.0 count as version 0.
     */
    public static final int VERSION = 3;

    private SharedCode() {}
}
