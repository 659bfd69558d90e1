package org.towtank.files;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders paths as people count: run2 before run10, and 0.15 before 0.2, whatever the letters' case. */
final class NaturalOrder {
    static final Comparator<String> OF_PATHS =
            ((Comparator<String>) NaturalOrder::compare).thenComparing(Comparator.naturalOrder());

    /** A number with one point between digits is a decimal; in 2024.3.15 each is a number of its own. */
    private static final Pattern WORD =
            Pattern.compile("(?<!\\d\\.)[0-9]++\\.[0-9]++(?!\\.\\d)|[0-9]++|.", Pattern.DOTALL);

    private NaturalOrder() {}

    private static int compare(String one, String other) {
        Matcher these = WORD.matcher(one);
        Matcher those = WORD.matcher(other);
        while (these.find()) {
            int order = those.find() ? compareWords(these.group(), those.group()) : 1;
            if (order != 0) {
                return order;
            }
        }
        return those.find() ? -1 : 0;
    }

    /** The end of a folder's name or of a file's stem goes before any longer name. */
    private static int compareWords(String one, String other) {
        if (isNumber(one) && isNumber(other)) {
            return new BigDecimal(one).compareTo(new BigDecimal(other));
        }
        return Integer.compare(rank(one), rank(other));
    }

    private static int rank(String word) {
        int ending = "/.".indexOf(word.charAt(0));
        return ending >= 0 ? ending - 2 : isNumber(word) ? '0' : Character.toLowerCase(word.codePointAt(0));
    }

    private static boolean isNumber(String word) {
        return word.charAt(0) >= '0' && word.charAt(0) <= '9';
    }
}
