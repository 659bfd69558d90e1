package org.towtank.campaign.result;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a budget names a table's cell: {@code ship#1.resistance} is in the first row of {@code ship}.
 *
 * @param row from 0
 */
public record CellName(String table, int row, String column) {
    private static final Pattern FORM = Pattern.compile("([^#]+)#([1-9]\\d{0,8})\\.(.+)");

    public static Optional<CellName> parse(String name) {
        Matcher parts = FORM.matcher(name);
        return parts.matches()
                ? Optional.of(new CellName(parts.group(1), Integer.parseInt(parts.group(2)) - 1, parts.group(3)))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return table + "#" + (row + 1) + "." + column;
    }
}
