package org.towtank.files.table.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Origin;
import org.towtank.files.table.ReadOptions;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Units;

/**
 * Where a table's header and data are, below whatever titles and settings stand above them.
 *
 * @param header made up, with line 0, if the table has none
 * @param data the first rows of data
 * @param numeric the columns that hold numbers
 * @param rivalLine the header of an earlier table with known columns, or 0
 */
public record Layout(Head head, Header header, List<Line> data, BitSet numeric, int rivalLine) {

    /** Rows of numbers, and the rows without any that come before them. */
    private record Block(List<Line> above, List<Line> data) {
        BitSet numeric() {
            var numeric = new BitSet();
            data.forEach(line -> numeric.or(line.numbers()));
            return numeric;
        }

        long numbers() {
            return data.stream().mapToLong(line -> line.numbers().cardinality()).sum();
        }

        int usualWidth() {
            return data.stream().mapToInt(line -> line.cells().size()).sorted().toArray()[data.size() / 2];
        }
    }

    /** The first block with the most known columns, or if none is known, the largest. Empty if there are no numbers. */
    public static Optional<Layout> of(Head head, char separator, ReadOptions options) {
        Optional<Layout> list = asList(head, options);
        if (list.isPresent()) {
            return list;
        }
        List<Block> blocks = blocks(head);
        Layout best = null;
        long bestKnown = 0;
        long bestNumbers = 0;
        for (Block block : blocks) {
            int width = separator == DelimitedRows.SPACES ? block.usualWidth() : 0;
            Header header = Header.find(block.above(), block.numeric().get(0, block.usualWidth()), width, options)
                    .orElse(null);
            if (header == null) {
                continue;
            }
            long known = header.known(options);
            boolean isRepeat = best != null && best.header.names().equals(header.names());
            boolean isWider =
                    best == null || block.numeric().cardinality() != best.numeric.cardinality() || best.data.size() < 3;
            if (!isRepeat
                    && (known > bestKnown
                            || (known == bestKnown && known < 2 && block.numbers() > bestNumbers && isWider))) {
                int rivalLine = best != null && bestKnown > 1 && best.data.size() > 1 ? best.header.line() : 0;
                best = new Layout(head, header, block.data(), block.numeric(), rivalLine);
                bestKnown = known;
                bestNumbers = block.numbers();
            }
        }
        return best != null ? Optional.of(best) : blocks.stream().findFirst().map(block -> withoutWords(head, block));
    }

    /**
     * The row in which a report numbers its columns under their names. It is told from data by the rows below: one
     * that starts again at 1, or fractions in a column in which it has a whole number.
     */
    Optional<Line> columnNumbers() {
        Line first = data.get(0);
        if (header.line() == 0
                || data.size() < 2
                || !first.countsUp()
                || first.cells().size() < numeric.length()) {
            return Optional.empty();
        }
        List<Line> below = data.subList(1, data.size());
        var parser = new NumberParser(null);
        boolean hasFractions = below.stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> Math.abs(parser.parse(cell) % 1) > 0);
        boolean startsLower = parser.parse(below.get(0).firstText()) <= 1;
        boolean isNumbering = first.numbers().cardinality() > 2
                ? hasFractions
                        || startsLower
                        || first.numbers().intersects(below.get(0).words())
                : hasFractions && startsLower && below.size() > 2;
        return isNumbering ? Optional.of(first) : Optional.empty();
    }

    public int firstDataLine() {
        return data.get(0).number();
    }

    /** Whether the rows fit under the header, as they do with the right separator. */
    public boolean isConsistent() {
        List<Heading> headings = header.headings();
        long fitting = data.stream()
                .filter(line -> line.cells().size() <= header.size())
                .count();
        boolean hasUnnamedNumbers = numeric.stream()
                .anyMatch(i ->
                        i > 0 && (i >= headings.size() || headings.get(i).name().isEmpty()));
        boolean hasNamedVoid = IntStream.range(0, headings.size())
                .anyMatch(i -> !headings.get(i).name().isEmpty()
                        && data.stream().allMatch(line -> line.cell(i).isEmpty()));
        return headings.size() > 1 && 2 * fitting > data.size() && !(hasUnnamedNumbers && hasNamedVoid);
    }

    void requireReadable(Origin origin) {
        if (header.headings().size() > Limits.COLUMNS) {
            throw Refusal.of(
                    "%s has more than the limit of %d columns. Put each channel in a column and each sample in a row.",
                    origin, Limits.COLUMNS);
        }
        for (Heading heading : header.headings()) {
            if (heading.name().length() + heading.unit().length() > Limits.NAME_LENGTH) {
                throw Refusal.of(
                        "%s: the header %s is longer than the limit of %d characters. Shorten it.",
                        origin.at(header.line()), Cells.quoted(heading.name()), Limits.NAME_LENGTH);
            }
        }
        if (rivalLine > 0) {
            throw Refusal.of(
                    "%s: a table begins here, and another at %d. Keep each in a file or sheet of its own.",
                    origin.at(rivalLine), header.line());
        }
    }

    /** All below a list's header is data, but for a row of units. No column counts as one of numbers. */
    private static Optional<Layout> asList(Head head, ReadOptions options) {
        List<Line> lines = head.lines().stream()
                .dropWhile(line -> line.cells().stream().noneMatch(options.isListHeader()))
                .toList();
        if (lines.size() < 2) {
            return Optional.empty();
        }
        Line names = lines.get(0);
        int files = (int) names.cells().stream()
                .takeWhile(options.isListHeader().negate())
                .count();
        Line next = lines.get(1);
        boolean hasUnits = lines.size() > 2
                && next.numbers().isEmpty()
                && (!next.words().get(files) || next.fromAbove().get(files))
                && next.words().stream()
                        .anyMatch(i -> Units.parse(Heading.bare(next.cell(i))).isPresent());
        List<Heading> headings = IntStream.range(0, names.cells().size())
                .mapToObj(i ->
                        hasUnits && next.words().get(i) && !next.fromAbove().get(i)
                                ? new Heading(names.cell(i), Heading.bare(next.cell(i)))
                                : Heading.of(names.cell(i)))
                .toList();
        return Optional.of(new Layout(
                head,
                new Header(headings, names.size(), names.number()),
                lines.subList(hasUnits ? 2 : 1, lines.size()),
                new BitSet(),
                0));
    }

    private static List<Block> blocks(Head head) {
        List<Block> blocks = new ArrayList<>();
        List<Line> above = new ArrayList<>();
        for (Line line : head.lines()) {
            if (!head.isData(line)) {
                if (line.numbers().isEmpty() || line.cells().stream().anyMatch("1"::equals)) {
                    above.add(line);
                }
            } else if (isUnitsWithOne(line, above)) {
                above.add(line);
            } else {
                if (blocks.isEmpty()
                        || above.stream().anyMatch(other -> !other.words().isEmpty())) {
                    blocks.add(new Block(above, new ArrayList<>()));
                }
                above = new ArrayList<>();
                blocks.get(blocks.size() - 1).data().add(line);
            }
        }
        return blocks;
    }

    /** In a row of units, 1 stands for none. */
    private static boolean isUnitsWithOne(Line line, List<Line> above) {
        return !above.isEmpty()
                && !line.words().isEmpty()
                && line.numbers().stream().allMatch(i -> line.cell(i).equals("1"))
                && line.words().stream().allMatch(i -> Units.parse(line.cell(i)).isPresent());
    }

    /** No row of words names the columns: they are named partly by numbers, as in "t, 1, 2, 3", or not at all. */
    private static Layout withoutWords(Head head, Block block) {
        List<Line> data = block.data();
        Line first = data.get(0);
        if (data.size() > 1 && first.words().get(0) && data.get(1).numbers().get(0)) {
            var header = new Header(first.cells().stream().map(Heading::of).toList(), first.size(), first.number());
            return new Layout(head, header, data.subList(1, data.size()), block.numeric(), 0);
        }
        int width = block.usualWidth();
        List<Heading> numbered =
                IntStream.range(0, width).mapToObj(Heading::numbered).toList();
        return new Layout(head, new Header(numbered, width, 0), data, block.numeric(), 0);
    }
}
