package org.towtank.files;

import org.towtank.files.table.Limits;

/** Counts the values that one load holds in memory. */
final class ValueBudget {
    private long left = Limits.campaignValues();

    void spend(long values, String fileName) {
        left -= values;
        if (left < 0) {
            throw Limits.tooManyValues("With " + fileName + ", the campaign", Limits.campaignValues());
        }
    }
}
