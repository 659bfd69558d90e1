package org.towtank.files.table.lvm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Origin;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.rows.NumberParser;
import org.towtank.files.table.rows.Row;
import org.towtank.files.table.rows.Rows;
import org.towtank.files.table.rows.TextFile;
import org.towtank.numerics.Refusal;

/** A LabVIEW Measurement file: tagged header rows, then segments of data that each may have a header again. */
public final class LvmFile {
    public static final String SIGNATURE = "LabVIEW Measurement";

    private static final List<String> SEGMENT_TAGS =
            List.of("X_Columns", "Y_Unit_Label", "X_Unit_Label", "X_Dimension", "X0", "Delta_X", "Time", "Date");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(09|0A|0D|2C|5C)", Pattern.CASE_INSENSITIVE);

    private final TextFile file;
    private final ReadOptions options;
    private final char separator;
    private final NumberParser parser = new NumberParser(null);
    private final Map<String, List<String>> tags = new HashMap<>();
    private final List<LvmSegment> segments = new ArrayList<>();
    private @Nullable LvmSegment current;
    private long values;

    public LvmFile(TextFile file, ReadOptions options) {
        this.file = file;
        this.options = options;
        Matcher stated = Pattern.compile("(?m)^Separator([\\t,;])").matcher(file.beginning());
        separator = stated.find() ? stated.group(1).charAt(0) : file.beginsWith(SIGNATURE + ",") ? ',' : '\t';
    }

    public List<LvmSegment> segments() throws IOException {
        var row = new Row();
        boolean inSpecialBlock = false;
        try (Rows rows = file.rows(separator, false)) {
            while (rows.next(row)) {
                if (row.extent() == 0) {
                    continue;
                }
                boolean isData = row.isEmpty(0) || !Double.isNaN(parser.parse(row.bytes, row.from[0], row.to[0]));
                String tag = isData ? "" : row.text(0);
                if (inSpecialBlock || tag.equals("***Start_Special***")) {
                    inSpecialBlock = !tag.equals("***End_Special***");
                } else if (tag.equals(LvmSegment.X_VALUE)) {
                    begin(row);
                } else if (current != null && (isData || !isTag(tag))) {
                    values += current.add(row);
                    if (values > Limits.tableValues()) {
                        throw Limits.tooMany("values", file.name(), Limits.tableValues());
                    }
                } else if (SEGMENT_TAGS.contains(tag)) {
                    tags.put(tag, cells(row));
                }
            }
        }
        return segments;
    }

    private static boolean isTag(String text) {
        return !Cells.isMissing(text)
                && (text.startsWith("***") || (!text.isEmpty() && Character.isLetter(text.charAt(0))));
    }

    private void begin(Row row) {
        var header = new LvmSegment.Tags(cells(row), Map.copyOf(tags));
        tags.keySet().removeIf(tag -> !tag.equals("X_Columns"));
        if (current != null && current.continuesWith(header)) {
            return;
        }
        values += 64L * row.size;
        if (segments.size() == Limits.PARTS || values > Limits.tableValues()) {
            throw Refusal.of(
                    "%s has more separate segments than can be held (the limit is %d). Keep one run in a file.",
                    file.name(), segments.size());
        }
        Map<String, String> format = new LinkedHashMap<>();
        format.put("format", "LVM");
        format.put("encoding", file.encoding());
        format.put("separator", String.valueOf(separator));
        current = new LvmSegment(
                String.valueOf(segments.size() + 1), header, new Origin(file.name(), "", separator), format, options);
        segments.add(current);
    }

    private List<String> cells(Row row) {
        if (row.extent() > Limits.COLUMNS) {
            throw Refusal.of(
                    "%s, line %d has more than the limit of %d columns. Record fewer channels in a file.",
                    file.name(), row.line, Limits.COLUMNS);
        }
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < row.extent(); i++) {
            String text = row.text(i);
            cells.add(Cells.tidy(ESCAPE.matcher(text.substring(0, Math.min(text.length(), Limits.NAME_LENGTH)))
                    .replaceAll(code ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))));
        }
        return cells;
    }
}
