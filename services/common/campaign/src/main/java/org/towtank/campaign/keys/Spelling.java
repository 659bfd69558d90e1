package org.towtank.campaign.keys;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** A sentence that names the nearest valid word, and then all of them. */
    public static String suggest(String word, Collection<String> valid) {
        String lower = word.toLowerCase(Locale.ROOT);
        return valid.stream()
                .min(Comparator.comparingInt(candidate -> distance(lower, candidate.toLowerCase(Locale.ROOT))))
                .map(nearest -> "Did you mean \"" + nearest + "\"? Valid here: " + String.join(", ", valid) + ".")
                .orElse("Nothing can be given here.");
    }

    /** Whether the word is likely a slip for the other. */
    public static boolean isNear(String word, String other) {
        return other.length() > 3
                && distance(word.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT))
                        <= (other.length() > 5 ? 2 : 1);
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
