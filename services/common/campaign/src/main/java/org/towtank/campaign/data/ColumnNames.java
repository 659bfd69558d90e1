package org.towtank.campaign.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** Finds which column holds which quantity: by the {@code columns} key, then by exact name, then by synonym or letter case. */
public final class ColumnNames {
    private static final String PUNCTUATION = " \t\r\n_,()[]{}【】";

    /** Typed on a Russian keyboard, these look exactly like the Latin letters. */
    private static final String LOOKALIKES = "ХхУуРр′’";

    private static final String LATIN = "XxYyPp''";
    /** LabVIEW's name for the column that it adds, which holds time unless the user has recorded a channel for that. */
    private static final String LABVIEW_TIME = "X_Value";

    /** What may stand between a name and its unit besides punctuation, as in "Drag in lbs". */
    private static final List<String> UNIT_JOINERS = List.of("", "/", "in", "en", "в");

    private final List<Quantity> quantities;
    private final Settings mapping;

    /** A column's name and unit, as written. */
    public record Header(String name, String unit) {
        @Override
        public String toString() {
            return unit.isEmpty() ? name : name + " [" + unit + "]";
        }
    }

    public ColumnNames(List<Quantity> quantities, Settings campaign) {
        this.quantities = quantities;
        this.mapping = campaign.at("columns");
    }

    /** The index of each quantity's column, for those that have one. */
    public Map<Quantity, Integer> match(List<Header> headers) {
        List<Quantity> wanted = wanted(headers);
        Map<Quantity, Integer> found = new LinkedHashMap<>();
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> isMapped(quantity.name(), header, false));
        }
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> isMapped(quantity.name(), header, true));
        }
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> isMappedInAnotherUnit(quantity.name(), header));
        }
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> isExactly(quantity, header, wanted));
        }
        Map<Header, List<Quantity>> resembled = new HashMap<>();
        for (Quantity quantity : wanted) {
            claim(
                    quantity,
                    headers,
                    found,
                    header -> List.of(quantity)
                            .equals(resembled.computeIfAbsent(header, each -> resembling(each, wanted))));
        }
        if (wanted.contains(Quantity.TIME)) {
            claim(Quantity.TIME, headers, found, header -> header.name().equals(LABVIEW_TIME));
        }
        restoreCapitals(wanted, headers, found);
        return found;
    }

    /** In a table of points headed "x, y, n", the other two show that y has only lost its capital. */
    private void restoreCapitals(List<Quantity> wanted, List<Header> headers, Map<Quantity, Integer> found) {
        List<Quantity> capitals = wanted.stream()
                .filter(quantity -> quantity.name().matches("[A-Z]"))
                .toList();
        List<Quantity> missing = capitals.stream()
                .filter(quantity -> !found.containsKey(quantity))
                .toList();
        boolean othersAreSmall = capitals.stream()
                .allMatch(quantity -> missing.contains(quantity)
                        || found.getOrDefault(quantity, -1) == smallLetter(quantity, headers));
        boolean hasTime = headers.stream().anyMatch(header -> goesBy(Quantity.TIME, folded(header.name())));
        if (capitals.size() > 2
                && missing.size() == 1
                && othersAreSmall
                && !hasTime
                && mapping.names().isEmpty()) {
            int index = smallLetter(missing.get(0), headers);
            if (index >= 0 && headers.get(index).unit().isEmpty()) {
                found.values().remove(index);
                found.put(missing.get(0), index);
            }
        }
    }

    private static int smallLetter(Quantity capital, List<Header> headers) {
        return headers.stream()
                .map(Header::name)
                .toList()
                .indexOf(capital.name().toLowerCase(Locale.ROOT));
    }

    /** Whether the {@code columns} key gives this header for the named quantity. */
    public boolean isMapped(String quantity, Header header) {
        return isMapped(quantity, header, true) || isMappedInAnotherUnit(quantity, header);
    }

    private boolean isMapped(String quantity, Header header, boolean anyCase) {
        String given = squeezed(given(quantity));
        // Release 0.1.0 named the column "Drag in lbs" as "Drag in".
        return (!given.isEmpty() && spellings(header).anyMatch(anyCase ? given::equalsIgnoreCase : given::equals))
                || (anyCase && !header.unit().isEmpty() && given(quantity).equalsIgnoreCase(header.name() + " in"));
    }

    /** "Сила, Н" also stands for "Сила, кгс" in another file, and "Clock [hh:mm:ss]" for that column in seconds. */
    private boolean isMappedInAnotherUnit(String quantity, Header header) {
        String given = given(quantity).replaceFirst(" (?:in|en|в) (?=\\S+$)", ", ");
        int unitStart = Math.max(given.lastIndexOf(','), Math.max(given.lastIndexOf('['), given.lastIndexOf('(')));
        if (unitStart <= 0 || !squeezed(given.substring(0, unitStart)).equals(squeezed(header.name()))) {
            return false;
        }
        Optional<Dimension> written = Units.parse(header.unit()).map(Unit::dimension);
        Optional<Dimension> mapped =
                Units.parse(squeezed(given.substring(unitStart))).map(Unit::dimension);
        return written.isPresent() && (written.equals(mapped) || written.get() == Dimension.TIME);
    }

    private String given(String quantity) {
        return mapping.node().path(quantity).asText();
    }

    /** Where letter case was lost, "y [N]" is the force Y. */
    private static boolean isExactly(Quantity quantity, Header header, List<Quantity> wanted) {
        return squeezed(header.name()).equals(squeezed(quantity.name()))
                && (couldBeIn(header.unit(), quantity)
                        || resembling(header, wanted).isEmpty()
                        || quantity.name().length() > 1);
    }

    private static Stream<String> spellings(Header header) {
        return Stream.concat(
                        Stream.of(header.name()),
                        UNIT_JOINERS.stream()
                                .filter(joiner -> !header.unit().isEmpty())
                                .map(joiner -> header.name() + joiner + header.unit()))
                .map(ColumnNames::squeezed);
    }

    private List<Quantity> wanted(List<Header> headers) {
        List<Quantity> wanted = new ArrayList<>(quantities);
        List<String> qualified = Stream.concat(
                        mapping.names().stream(),
                        headers.stream().map(header -> header.name().strip()))
                .filter(name -> name.contains("."))
                .distinct()
                .toList();
        for (String name : qualified) {
            quantities.stream()
                    .filter(quantity -> quantity.goesBy(name))
                    .findFirst()
                    .ifPresent(quantity -> wanted.add(quantity.named(name)));
        }
        return wanted;
    }

    /** One letter in the other case, such as x for X, is often another quantity; its unit tells. */
    private static List<Quantity> resembling(Header header, List<Quantity> wanted) {
        String name = folded(header.name());
        return wanted.stream()
                .filter(quantity -> goesBy(quantity, name) || goesByWithUnit(quantity, header))
                .filter(quantity -> name.length() > 1 || couldBeIn(header.unit(), quantity))
                .toList();
    }

    private static boolean goesBy(Quantity quantity, String foldedName) {
        return folded(quantity.name()).equals(foldedName)
                || quantity.synonyms().stream()
                        .anyMatch(synonym -> folded(synonym).equals(foldedName));
    }

    /** As in t_s or "Y N". One letter is taken for a unit only if it is the quantity's own. */
    private static boolean goesByWithUnit(Quantity quantity, Header header) {
        String unit = quantity.unit().symbol();
        String name = header.name();
        return header.unit().isEmpty()
                && !unit.equals("1")
                && (name.endsWith("_" + unit) || name.endsWith(" " + unit))
                && goesBy(quantity, folded(name.substring(0, name.length() - unit.length())));
    }

    private static boolean couldBeIn(String unit, Quantity quantity) {
        return Units.parse(unit, quantity.unit().dimension())
                .map(parsed -> parsed.dimension() == quantity.unit().dimension()
                        || parsed.dimension().isSignal())
                .orElse(true);
    }

    private static void claim(
            Quantity quantity, List<Header> headers, Map<Quantity, Integer> found, Predicate<Header> fits) {
        if (found.containsKey(quantity)) {
            return;
        }
        List<Integer> candidates = IntStream.range(0, headers.size())
                .filter(i -> !found.containsValue(i) && fits.test(headers.get(i)))
                .boxed()
                .toList();
        if (candidates.size() > 1) {
            throw Refusal.of(
                    "%s could each be %s. Say which under \"columns\", or rename the others.",
                    candidates.stream()
                            .map(i -> "column " + (i + 1) + " \"" + headers.get(i) + "\"")
                            .collect(Collectors.joining(" and ")),
                    quantity.name());
        }
        candidates.forEach(index -> found.put(quantity, index));
    }

    private static String squeezed(String text) {
        var squeezed = new StringBuilder(text.length());
        String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (PUNCTUATION.indexOf(c) < 0) {
                squeezed.append(LOOKALIKES.indexOf(c) < 0 ? c : LATIN.charAt(LOOKALIKES.indexOf(c)));
            }
        }
        return squeezed.toString();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static String folded(String text) {
        return squeezed(text).toLowerCase(Locale.ROOT);
    }
}
