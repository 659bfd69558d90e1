package org.towtank.files;

import org.towtank.files.table.Limits;

/** Counts the values that one load holds in memory. */
final class ValueBudget {
    /** A point becomes an object, and a row in the result's tables and plots. */
    private static final int VALUES_PER_POINT = 400;

    private long left = Limits.campaignValues();

    void spend(long values, String fileName) {
        left -= values;
        if (left < 0) {
            throw Limits.tooMany("values", "With " + fileName + ", the campaign", Limits.campaignValues());
        }
    }

    void spendOnPoints(long points, String fileName) {
        if (points * VALUES_PER_POINT > left) {
            throw Limits.tooMany("points (a time series belongs under \"runs\")", fileName, left / VALUES_PER_POINT);
        }
        left -= points * VALUES_PER_POINT;
    }
}
