package org.towtank.files.table.rows;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses decimal numbers, correctly rounded, and tells what each shows of the decimal mark. Not thread-safe. */
public final class NumberParser {
    static final int SURE_POINT = 1;
    static final int SURE_COMMA = 2;
    /** As in 1.234, where the mark could also part thousands. */
    static final int MAYBE_POINT = 4;

    static final int MAYBE_COMMA = 8;

    private static final int LONGEST = 400;
    private static final double[] EXACT_POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([ ',.])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

    private final byte mark;
    private final byte otherMark;
    private final char[] plain = new char[LONGEST];

    /** What the last number showed; 0 if it had no mark. */
    int marks;

    /** @param decimal the decimal mark, or null if it may be either */
    public NumberParser(@Nullable Character decimal) {
        mark = (byte) (decimal == null ? '.' : decimal);
        otherMark = (byte) (decimal == null ? ',' : decimal);
    }

    /** NaN unless it is a plain, finite number in ASCII. */
    public double parse(byte[] bytes, int from, int to) {
        if (from == to || to - from > LONGEST) {
            return Double.NaN;
        }
        boolean isNegative = bytes[from] == '-';
        int first = isNegative || bytes[from] == '+' ? from + 1 : from;
        int markAt = -1;
        long digits = 0;
        int at = first;
        for (; at < to; at++) {
            byte b = bytes[at];
            if (b >= '0' && b <= '9') {
                digits = 10 * digits + (b - '0');
            } else if ((b == mark || b == otherMark) && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int count = markAt < 0 ? at - first : at - first - 1;
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        int exponent = at == to ? 0 : exponent(bytes, at, to);
        if (count == 0 || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        marks = 0;
        if (markAt >= 0) {
            boolean couldPartThousands = decimals == 3 && at == to && count > 3 && count <= 6 && bytes[first] != '0';
            marks = (bytes[markAt] == '.' ? SURE_POINT : SURE_COMMA) << (couldPartThousands ? 2 : 0);
        }
        // Clinger's fast path: both operands are exact, so the one operation rounds correctly.
        int power = exponent - decimals;
        if (count > 18 || digits > 1L << 53 || power < -22 || power > 22) {
            return parseLong(bytes, from, to);
        }
        double value = power < 0 ? digits / EXACT_POWERS_OF_TEN[-power] : digits * EXACT_POWERS_OF_TEN[power];
        return isNegative ? -value : value;
    }

    /** Also takes typographic signs, full-width digits and marks between thousands. */
    public double parse(String text) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        String number = inAscii(text);
        double value = parseAscii(number);
        Matcher grouped = Double.isNaN(value) ? GROUPED.matcher(number) : null;
        if (grouped == null || !grouped.matches()) {
            return value;
        }
        char between = grouped.group(1).charAt(0);
        if (between == mark && between == otherMark) {
            return Double.NaN;
        }
        value = parseAscii(number.replace(grouped.group(1), ""));
        marks |= between == ',' ? SURE_POINT : between == '.' ? SURE_COMMA : 0;
        return value;
    }

    private double parseAscii(String number) {
        byte[] bytes = number.getBytes(StandardCharsets.ISO_8859_1);
        return parse(bytes, 0, bytes.length);
    }

    /** Superscripts stay as they are: 10³ is not 103. */
    private static String inAscii(String text) {
        var ascii = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '！' && c <= '～') {
                ascii.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else {
                ascii.append("−–‒‑".indexOf(c) >= 0 ? '-' : c == 'е' || c == 'Е' ? 'e' : c == '’' ? '\'' : c);
            }
        }
        return ascii.toString();
    }

    /** After E, or Fortran's D. The least integer if it is malformed. */
    private static int exponent(byte[] bytes, int letter, int to) {
        int at = letter + 1;
        boolean isNegative = at < to && bytes[at] == '-';
        at += isNegative || (at < to && bytes[at] == '+') ? 1 : 0;
        int lowerCase = bytes[letter] | 0x20;
        if ((lowerCase != 'e' && lowerCase != 'd') || at == to || to - at > 4) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + (bytes[at] - '0');
        }
        return isNegative ? -exponent : exponent;
    }

    private double parseLong(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            plain[at - from] = bytes[at] == ',' ? '.' : bytes[at] > '9' ? 'e' : (char) bytes[at];
        }
        double value = NumberInput.parseDouble(plain, 0, to - from, true);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
