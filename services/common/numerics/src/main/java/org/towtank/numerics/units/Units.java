package org.towtank.numerics.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Reads a unit as laboratories write it: in Latin, Cyrillic or Chinese, by name or as a product or quotient. */
public final class Units {
    private static final int LONGEST = 32;
    private static final String LATIN_LOOKALIKES = "aceopxABCEHKMOPT";
    private static final String CYRILLIC_LOOKALIKES = "асеорхАВСЕНКМОРТ";

    private Units() {}

    public static Optional<Unit> parse(String text) {
        return meanings(text).stream().findFirst();
    }

    /** As {@link #parse(String)}, but a spelling with several meanings is taken in the expected dimension. */
    public static Optional<Unit> parse(String text, Dimension expected) {
        List<Unit> meanings = meanings(text);
        return meanings.stream()
                .filter(unit -> unit.dimension() == expected)
                .findFirst()
                .or(() -> meanings.stream().findFirst());
    }

    /** The likeliest first. */
    private static List<Unit> meanings(String text) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        String spelling = normalised(text);
        List<Unit> meanings = meanings(spelling, UnitSpellings::exactly);
        boolean caseMayBeLost = spelling.equals(spelling.toLowerCase(Locale.ROOT))
                || spelling.equals(spelling.toUpperCase(Locale.ROOT));
        if (meanings.isEmpty() || caseMayBeLost) {
            meanings.addAll(meanings(spelling, UnitSpellings::inAnyCase));
        }
        if (meanings.isEmpty() && spelling.chars().anyMatch(c -> c >= 'А' && c <= 'я')) {
            return meanings(inCyrillic(spelling), UnitSpellings::exactly);
        }
        return meanings;
    }

    private static List<Unit> meanings(String spelling, Function<String, List<Unit>> named) {
        List<Unit> meanings = new ArrayList<>(named.apply(spelling));
        for (int at = 1; at < spelling.length(); at++) {
            for (Unit left : named.apply(spelling.substring(0, at))) {
                boolean divides = spelling.charAt(at) == '/' || spelling.charAt(at) == '每';
                boolean hasSign = divides || spelling.charAt(at) == '·' || spelling.charAt(at) == '-';
                String rest = spelling.substring(hasSign ? at + 1 : at);
                int power = 1;
                if (rest.endsWith("1") || rest.endsWith("2")) {
                    power = rest.endsWith("1") ? 1 : 2;
                    rest = rest.substring(0, rest.length() - 1);
                    if (rest.endsWith("-")) {
                        power = -power;
                        rest = rest.substring(0, rest.length() - 1);
                    } else if (power == 1) {
                        continue;
                    }
                }
                for (Unit right : named.apply(rest)) {
                    compound(left, right, divides ? -power : power, hasSign).ifPresent(meanings::add);
                }
            }
        }
        return meanings;
    }

    private static Optional<Unit> compound(Unit left, Unit right, int power, boolean hasSign) {
        Dimension first = left.dimension();
        Dimension second = right.dimension();
        if (power == 1 && first == Dimension.FORCE && second == Dimension.LENGTH) {
            return Optional.of(new Unit(
                    left.symbol() + "·" + right.symbol(), Dimension.MOMENT, left.factor() * right.factor(), 0));
        }
        // "ft·lbf" is usual, but "mN" is no metre-newton.
        if (power == 1 && first == Dimension.LENGTH && second == Dimension.FORCE) {
            return hasSign || left.symbol().length() > 1 ? compound(right, left, 1, hasSign) : Optional.empty();
        }
        if (power == -2 && first == Dimension.FORCE && second == Dimension.LENGTH) {
            double factor = left.factor() / (right.factor() * right.factor());
            return Optional.of(new Unit(left.symbol() + "/" + right.symbol() + "²", Dimension.PRESSURE, factor, 0));
        }
        return power != -1
                ? Optional.empty()
                : quotient(first, second)
                        .map(dimension -> new Unit(
                                left.symbol() + "/" + right.symbol(), dimension, left.factor() / right.factor(), 0));
    }

    private static Optional<Dimension> quotient(Dimension numerator, Dimension denominator) {
        return switch (numerator) {
            case LENGTH -> denominator == Dimension.TIME ? Optional.of(Dimension.SPEED) : Optional.empty();
            case ANGLE -> denominator == Dimension.TIME ? Optional.of(Dimension.ANGULAR_SPEED) : Optional.empty();
            case VOLTAGE -> denominator == Dimension.VOLTAGE ? Optional.of(Dimension.BRIDGE_RATIO) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Without spaces, dots and brackets, with one sign for multiplication, and with plain forms of ℃, ² and the like. */
    private static String normalised(String text) {
        String plain = text.chars().allMatch(c -> c < 0x80)
                ? text
                : Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC);
        var spelling = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if ("*×⋅∙•・".indexOf(c) >= 0) {
                spelling.append('·');
            } else if (!Character.isWhitespace(c) && ".^_()[]".indexOf(c) < 0) {
                spelling.append(c == '−' ? '-' : c);
            }
        }
        return spelling.toString();
    }

    private static String inCyrillic(String mixed) {
        String spelling = mixed;
        for (int i = 0; i < LATIN_LOOKALIKES.length(); i++) {
            spelling = spelling.replace(LATIN_LOOKALIKES.charAt(i), CYRILLIC_LOOKALIKES.charAt(i));
        }
        return spelling;
    }
}
