package org.towtank.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Units;

/** A text table, split by the separator that is stated or that makes the best table of it. */
final class DelimitedTable implements Part {
    /** In order of trust: a tab is seldom anything but a separator, while commas and spaces often are. */
    private static final String SEPARATORS = "\t;|, ";

    private static final double NEARLY_AS_GOOD = 0.75;

    private final TextFile file;
    private final ReadOptions options;
    private final Trial chosen;

    private record Trial(char separator, Layout layout, long digits) {}

    DelimitedTable(TextFile file, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
        String stated = options.separator();
        if (stated == null
                && file.beginning().regionMatches(true, 0, "sep=", 0, 4)
                && file.beginning().length() > 4) {
            stated = file.beginning().substring(4, 5);
        }
        chosen = (stated == null ? detect() : attempt(separator(stated)))
                .orElseThrow(() -> options.separator() == null
                        ? PartChoice.noNumbers(file.name())
                        : Refusal.of(
                                "%s has no rows of numbers with the separator \"%s\". Correct or remove \"separator\".",
                                file.name(), options.separator()));
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<Heading> headings() {
        return chosen.layout().header().headings();
    }

    @Override
    public Table read() throws IOException {
        Map<String, String> format = new LinkedHashMap<>();
        format.put("format", "text");
        format.put("encoding", file.encoding());
        format.put("separator", String.valueOf(chosen.separator()));
        var body = new TableBody(chosen.layout(), new Origin(file.name(), "", chosen.separator()), options);
        Table table = body.read(file.rows(chosen.separator(), true), format);
        List<String> notes = new ArrayList<>(file.notes());
        notes.addAll(table.notes());
        return new Table(format, table.columns(), null, notes, false);
    }

    private Optional<Trial> detect() throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            boolean occurs = file.beginning().indexOf(separator) >= 0
                    || (separator == DelimitedRows.SPACES && file.beginning().indexOf('\t') >= 0);
            if (occurs) {
                attempt(separator).ifPresent(trials::add);
            }
        }
        long mostDigits = trials.stream().mapToLong(Trial::digits).max().orElse(0);
        List<Trial> plausible = trials.stream()
                .filter(trial -> trial.digits() >= NEARLY_AS_GOOD * mostDigits)
                .toList();
        Optional<Trial> named = plausible.stream()
                .filter(trial -> trial.layout().header().line() > 0 && isSound(trial))
                .findFirst();
        if (named.isPresent()) {
            return named;
        }
        Optional<Trial> oneColumn = attempt('\t').filter(trial -> trial.digits() >= NEARLY_AS_GOOD * mostDigits);
        return oneColumn.or(() -> plausible.stream().findFirst());
    }

    private boolean isSound(Trial trial) {
        List<Heading> headings = trial.layout().header().headings();
        if (!trial.layout().isConsistent()) {
            return false;
        }
        if (trial.separator() == DelimitedRows.SPACES) {
            return trial.layout().data().get(0).cells().size() > 1;
        }
        // "Сила, Н" over "1,5" is one column.
        return trial.separator() != ','
                || headings.size() > 2
                || Units.parse(headings.get(1).name()).isEmpty()
                || headings.get(1).isKnown(options)
                || !file.beginning().contains(", " + headings.get(1).name())
                || trial.layout().data().stream()
                        .anyMatch(line -> String.join("", line.cells()).contains("."));
    }

    private Optional<Trial> attempt(char separator) throws IOException {
        Head head = Head.of(file.rows(separator, true));
        return Layout.of(head, separator, options).map(layout -> new Trial(separator, layout, head.digitsInNumbers()));
    }

    private char separator(String stated) {
        String character = switch (stated.toLowerCase(Locale.ROOT)) {
            case "tab", "tabs", "\\t" -> "\t";
            case "space", "spaces", "whitespace" -> " ";
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> stated;
        };
        if (!character.matches("[\\t\\x20-\\x7e&&[^\\p{Alnum}\".+-]]")) {
            throw Refusal.of(
                    "%s: \"%s\" cannot part cells. Set \"separator\" to comma, semicolon, tab, space or one sign.",
                    file.name(), stated);
        }
        return character.charAt(0);
    }
}
