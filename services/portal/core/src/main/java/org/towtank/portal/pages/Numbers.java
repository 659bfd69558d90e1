package org.towtank.portal.pages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers as a test report prints them. None that is not zero is ever shown as zero without its uncertainty. */
final class Numbers {

    private static final int DIGITS = 5;
    private static final int MOST_DIGITS = 7;
    private static final int MOST_DECIMALS = 7;
    private static final int SMALLEST_PLAIN = -5;
    private static final int LARGEST_PLAIN = 6;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /**
     * A value and its uncertainty, to the same decimal place and with one power of ten.
     *
     * @param uncertainty empty if there is none, as the power may be
     */
    record Measured(String value, String uncertainty, String power) {

        @Override
        public String toString() {
            if (uncertainty.isEmpty()) {
                return value + power;
            }
            return power.isEmpty() ? value + " ± " + uncertainty : "(" + value + " ± " + uncertainty + ")" + power;
        }
    }

    static String plain(double number) {
        return significant(number, DIGITS).toString();
    }

    static String signed(double number, int digits) {
        return (number > 0 ? "+" : "") + significant(number, digits);
    }

    /** Two digits of the uncertainty (JCGM 100, 7.2.6), unless that would take more than seven of the value. */
    static Measured measured(double value, @Nullable Double uncertainty) {
        if (uncertainty == null || uncertainty <= 0) {
            return significant(value, DIGITS);
        }
        int magnitude = magnitude(Math.max(Math.abs(value), uncertainty));
        int power = power(magnitude);
        int decimals = Math.min(1 - magnitude(uncertainty), MOST_DIGITS - 1 - magnitude) + power;
        BigDecimal spread = BigDecimal.valueOf(uncertainty).movePointLeft(power);
        BigDecimal rounded = spread.setScale(decimals, RoundingMode.HALF_UP);
        return new Measured(
                text(BigDecimal.valueOf(value).movePointLeft(power).setScale(decimals, RoundingMode.HALF_UP)),
                text(rounded.signum() == 0 ? spread.setScale(decimals, RoundingMode.UP) : rounded),
                timesTenTo(power));
    }

    /** Its ends are rounded as a value with this uncertainty is. Empty if there is none. */
    static String interval(@Nullable Double low, @Nullable Double high, @Nullable Double uncertainty) {
        return low == null || high == null || uncertainty == null || uncertainty == 0
                ? ""
                : Stream.of(low, high)
                        .map(end -> measured(end, uncertainty))
                        .map(end -> end.value + end.power)
                        .collect(Collectors.joining(" to "));
    }

    /** A format that lines up the decimal points of these numbers, where their sizes allow. */
    static DoubleFunction<String> column(List<Double> numbers) {
        int magnitude = magnitude(numbers.stream().mapToDouble(Math::abs).max().orElse(0));
        if (power(magnitude) != 0) {
            return number -> significant(number, DIGITS - 1).toString();
        }
        int needed = numbers.stream()
                .mapToInt(number -> new BigDecimal(number, new MathContext(12))
                        .stripTrailingZeros()
                        .scale())
                .max()
                .orElse(0);
        int decimals = Math.max(0, Math.min(Math.min(needed, MOST_DECIMALS), DIGITS - 1 - magnitude));
        return number -> {
            BigDecimal rounded = BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
            return rounded.signum() == 0 && number != 0 ? significant(number, 2).toString() : text(rounded);
        };
    }

    static String bytes(long count) {
        List<String> units = List.of("B", "kB", "MB", "GB", "TB");
        int step = Math.min(units.size() - 1, magnitude((double) count) / 3);
        return significant(count / Math.pow(1000, step), 3) + " " + units.get(step);
    }

    private static Measured significant(double number, int digits) {
        if (!Double.isFinite(number)) {
            return new Measured(Double.isNaN(number) ? "–" : number < 0 ? "−∞" : "∞", "", "");
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(digits));
        int power = power(magnitude(rounded.doubleValue()));
        return new Measured(text(rounded.movePointLeft(power).stripTrailingZeros()), "", timesTenTo(power));
    }

    private static int magnitude(double number) {
        return number == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(number)));
    }

    private static int power(int magnitude) {
        return magnitude < SMALLEST_PLAIN || magnitude > LARGEST_PLAIN ? magnitude : 0;
    }

    private static String timesTenTo(int power) {
        var text = new StringBuilder("×10");
        Integer.toString(power).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return power == 0 ? "" : text.toString();
    }

    private static String text(BigDecimal number) {
        return number.toPlainString().replace('-', '−');
    }
}
