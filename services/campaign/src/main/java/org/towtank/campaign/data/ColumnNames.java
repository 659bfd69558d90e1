package org.towtank.campaign.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Units;

/** Finds which column holds which quantity: by the {@code columns} key, then by exact name, then by synonym or letter case. */
public final class ColumnNames {
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\u00a0_,，()（）\\[\\]【】]");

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
            claim(quantity, headers, found, header -> isMapped(quantity, header, false));
        }
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> isMapped(quantity, header, true));
        }
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> squeezed(header.name()).equals(quantity.name()));
        }
        for (Quantity quantity : wanted) {
            claim(quantity, headers, found, header -> List.of(quantity).equals(resembling(header, wanted)));
        }
        return found;
    }

    /** Whether the {@code columns} key gives this header for the named quantity. */
    public boolean isMapped(String quantity, Header header) {
        String given = squeezed(mapping.member(quantity).node().asText());
        return !given.isEmpty() && spellings(header).anyMatch(given::equalsIgnoreCase);
    }

    private boolean isMapped(Quantity quantity, Header header, boolean anyCase) {
        String given = squeezed(mapping.member(quantity.name()).node().asText());
        return isMapped(quantity.name(), header)
                && (anyCase || spellings(header).anyMatch(given::equals));
    }

    private static Stream<String> spellings(Header header) {
        return Stream.of(header.name(), header.name() + header.unit(), header.name() + "/" + header.unit())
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
                .filter(quantity -> folded(quantity.name()).equals(name)
                        || quantity.synonyms().stream()
                                .anyMatch(synonym -> folded(synonym).equals(name)))
                .filter(quantity -> name.length() > 1 || couldBeIn(header.unit(), quantity))
                .toList();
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
        return PUNCTUATION.matcher(text).replaceAll("").replace('′', '\'').replace('’', '\'');
    }

    private static String folded(String text) {
        return squeezed(text).toLowerCase(Locale.ROOT);
    }
}
