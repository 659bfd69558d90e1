package org.towtank.files.table.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towtank.files.table.Heading;
import org.towtank.files.table.ReadOptions;
import org.towtank.numerics.units.Units;

/**
 * What the rows above a block of numbers say of its columns.
 *
 * @param headings one for each column up to the last named; without a name where the cell is empty
 * @param size the number of cells in the row of names, empty ones included
 * @param line the row of names
 */
public record Header(List<Heading> headings, int size, int line) {
    private static final int MOST_ROWS = 6;

    /**
     * @param above the rows without numbers that precede the data
     * @param numeric the columns that hold numbers
     * @param width how many cells the data's rows have, if they are parted by spaces; else 0
     */
    static Optional<Header> find(List<Line> above, BitSet numeric, int width, ReadOptions options) {
        List<Line> lines = above.subList(Math.max(0, above.size() - MOST_ROWS), above.size());
        List<List<String>> rows = lines.stream().map(line -> cells(line, width)).toList();
        List<List<String>> own = IntStream.range(0, rows.size())
                .mapToObj(i -> withoutRepeats(rows.get(i), lines.get(i)))
                .toList();
        int names = -1;
        long bestRank = -1;
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            if (covers(row, numeric)
                    && !isRuler(row)
                    && !lines.get(i).words().isEmpty()
                    && !namesGroups(lines, own, i)
                    && !onlyAddsUnits(lines.get(i), own.get(i))) {
                long rank = 8
                                * row.stream()
                                        .filter(cell -> Heading.of(cell).isKnown(options))
                                        .count()
                        + (isUnits(row) ? 0 : 4)
                        + (width == 0 || row.size() == width ? 2 : 0)
                        + (lines.get(i).isComment() ? 0 : 1);
                if (rank > bestRank || (rank == bestRank && !isUnits(row))) {
                    names = i;
                    bestRank = rank;
                }
            }
        }
        if (names < 0) {
            return Optional.empty();
        }
        List<String> units = unitsRow(lines, own, names, numeric);
        List<String> groups =
                names > 0 && !isUnits(rows.get(names - 1)) && width == 0 ? rows.get(names - 1) : List.of();
        List<Heading> headings = headings(
                rows.get(names),
                units,
                groups,
                groups.isEmpty() ? new BitSet() : lines.get(names - 1).fromLeft());
        return Optional.of(new Header(
                headings,
                width == 0 ? lines.get(names).size() : headings.size(),
                lines.get(names).number()));
    }

    List<String> names() {
        return headings.stream().map(Heading::name).toList();
    }

    long known(ReadOptions options) {
        return headings.stream().filter(heading -> heading.isKnown(options)).count();
    }

    private static List<String> withoutRepeats(List<String> cells, Line line) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> line.fromAbove().get(i) ? "" : cells.get(i))
                .toList();
    }

    /** Whether a cell is merged across columns that the next row names one by one. */
    private static boolean namesGroups(List<Line> lines, List<List<String>> own, int row) {
        if (row + 1 == lines.size() || isUnits(own.get(row + 1))) {
            return false;
        }
        Line next = lines.get(row + 1);
        return lines.get(row).fromLeft().stream()
                .anyMatch(i -> next.words().get(i)
                        && !next.fromAbove().get(i)
                        && !next.fromLeft().get(i));
    }

    /** A row of units is no row of names for having some names merged down into it. */
    private static boolean onlyAddsUnits(Line line, List<String> own) {
        return !line.fromAbove().isEmpty() && isUnits(own) && own.stream().anyMatch(cell -> cell.length() > 1);
    }

    /** A full row under the names is taken for units even if none is known, so that no unit is ever dropped. */
    private static List<String> unitsRow(List<Line> lines, List<List<String>> rows, int names, BitSet numeric) {
        List<String> doubtful = List.of();
        for (int i = names + 1; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            if (!isRuler(row) && isUnits(row)) {
                return row;
            }
            boolean isRemark = lines.get(i).isComment()
                    || isRuler(row)
                    || lines.get(i).words().isEmpty();
            if (!isRemark && (covers(row, numeric) || row.stream().anyMatch(Header::isUnit))) {
                doubtful = row;
            }
        }
        boolean standsAbove = names > 0 && isUnits(rows.get(names - 1)) && covers(rows.get(names - 1), numeric);
        return standsAbove && !isRuler(rows.get(names - 1)) ? rows.get(names - 1) : doubtful;
    }

    /** @param merged the columns over which a group's cell extends, other than its first */
    private static List<Heading> headings(List<String> names, List<String> units, List<String> groups, BitSet merged) {
        // A lone cell at the left is a title; otherwise "Forces, kN" holds for the columns under it.
        boolean hasGroups =
                (groups.size() > 1 || merged.get(1)) && groups.stream().noneMatch(group -> group.endsWith(":"));
        List<Heading> headings = new ArrayList<>();
        String groupUnit = "";
        for (int i = 0; i < names.size(); i++) {
            String group = hasGroups && i < groups.size() ? groups.get(i) : "";
            if (!group.isEmpty() || (!merged.isEmpty() && !merged.get(i))) {
                groupUnit = isUnit(Heading.of(group).unit()) ? Heading.of(group).unit() : "";
            }
            String name = names.get(i).isEmpty() ? group : names.get(i);
            String unit = i < units.size() ? Heading.bare(units.get(i)) : "";
            Heading heading = Heading.of(name);
            if (unit.isEmpty() || name.isEmpty() || heading.hasSameUnitAs(unit)) {
                headings.add(heading.unit().isEmpty() ? new Heading(heading.name(), groupUnit) : heading);
            } else if (!isUnit(heading.unit())) {
                headings.add(new Heading(name, unit));
            } else {
                // Two different units make one that is not known, which the "units" key can settle.
                headings.add(isUnit(unit) ? new Heading(heading.name(), heading.unit() + " or " + unit) : heading);
            }
        }
        return merged.isEmpty() ? headings : toldApart(headings, groups, merged);
    }

    /** "mean" under both "speed" and "resistance" becomes "speed mean" and "resistance mean". */
    private static List<Heading> toldApart(List<Heading> headings, List<String> groups, BitSet merged) {
        List<String> names = headings.stream().map(Heading::name).toList();
        List<Heading> apart = new ArrayList<>(headings);
        for (int i = 0; i < names.size(); i++) {
            int first = merged.previousClearBit(i);
            String name = names.get(i);
            if (merged.get(first + 1)
                    && first < groups.size()
                    && !name.isEmpty()
                    && Collections.frequency(names, name) > 1) {
                apart.set(
                        i,
                        new Heading(
                                Heading.of(groups.get(first)).name() + " " + name,
                                headings.get(i).unit()));
            }
        }
        return apart;
    }

    private static List<String> cells(Line line, int width) {
        List<String> cells = new ArrayList<>(line.cells());
        if (line.isComment()) {
            cells.set(0, cells.get(0).replaceFirst("^(#+|%+|//)\\s*", ""));
        }
        if (width == 0 || cells.size() <= width) {
            return cells;
        }
        List<String> byBrackets = joined(cells, new BitSet());
        List<String> byGaps = joined(cells, line.close());
        return byBrackets.size() != width && byGaps.size() == width ? byGaps : byBrackets;
    }

    /** Where spaces part the cells, they also part a name's words, and the name from its unit. */
    private static List<String> joined(List<String> words, BitSet close) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
            boolean isOpen =
                    last.lastIndexOf('[') > last.lastIndexOf(']') || last.lastIndexOf('(') > last.lastIndexOf(')');
            boolean isUnitOfLast =
                    (word.startsWith("[") || word.startsWith("(")) && !last.endsWith("]") && !last.endsWith(")");
            if (!last.isEmpty() && (close.get(i) || isOpen || isUnitOfLast || last.endsWith(","))) {
                cells.set(cells.size() - 1, last + " " + word);
            } else if (!word.isEmpty()) {
                cells.add(word);
            }
        }
        return cells;
    }

    private static boolean covers(List<String> row, BitSet numeric) {
        long named = numeric.stream()
                .filter(i -> i < row.size() && !row.get(i).isEmpty())
                .count();
        return 2 * named > numeric.cardinality() || named >= 3;
    }

    private static boolean isRuler(List<String> row) {
        return row.stream().allMatch(cell -> cell.chars().allMatch(c -> "-=_:+*–— ".indexOf(c) >= 0));
    }

    private static boolean isUnits(List<String> row) {
        long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
        long units = row.stream()
                .filter(cell -> isUnit(cell) || !Heading.bare(cell).equals(cell))
                .count();
        return 2 * units > filled;
    }

    private static boolean isUnit(String cell) {
        return !cell.isEmpty() && Units.parse(Heading.bare(cell)).isPresent();
    }
}
