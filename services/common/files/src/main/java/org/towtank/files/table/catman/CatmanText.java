package org.towtank.files.table.catman;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Origin;
import org.towtank.files.table.Part;
import org.towtank.files.table.PartChoice;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.rows.Head;
import org.towtank.files.table.rows.Header;
import org.towtank.files.table.rows.Layout;
import org.towtank.files.table.rows.Line;
import org.towtank.files.table.rows.NumberParser;
import org.towtank.files.table.rows.TableBody;
import org.towtank.files.table.rows.TextFile;

/** catman's text export: a few lines on the file, then names, units and settings with a cell for each channel. */
public final class CatmanText implements Part {
    public static final String SIGNATURE = "HBM_CATMAN_DATAFILE";

    private static final Pattern SEPARATOR = Pattern.compile("(?m)^SEPARATOR:\\s*(\\d{1,2})\\b");
    private static final Pattern SETTING = Pattern.compile("(?:CHANNELS|SEPARATOR|MAXLINES):.*");
    private static final Pattern STEP = Pattern.compile("dt\\s*=\\s*([-+\\d.,eE]+)\\s*(\\S*)");

    private final TextFile file;
    private final ReadOptions options;
    private final char separator;
    private final Layout layout;
    private final double[] steps;

    public CatmanText(TextFile file, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
        Matcher stated = SEPARATOR.matcher(file.beginning());
        separator = stated.find() ? (char) Integer.parseInt(stated.group(1)) : '\t';
        if ("\t;, ".indexOf(separator) < 0) {
            throw new IOException("its separator is the character " + (int) separator);
        }
        Head head = Head.of(file.rows(separator, false));
        List<Line> lines = head.lines();
        int names = 1
                + IntStream.range(0, lines.size())
                        .filter(i ->
                                SETTING.matcher(lines.get(i).cells().get(0)).matches())
                        .max()
                        .orElse(lines.size());
        // The settings may be bare numbers, but an empty line parts them from the data.
        int data = IntStream.range(names + 1, lines.size())
                .filter(i -> isNumbers(lines.get(i))
                        && lines.get(i).number() > lines.get(i - 1).number() + 1)
                .filter(i -> lines.subList(i, Math.min(i + 20, lines.size())).stream()
                        .allMatch(line -> !line.numbers().isEmpty()))
                .findFirst()
                .orElse(IntStream.range(names + 1, lines.size())
                        .filter(i -> isNumbers(lines.get(i)))
                        .findFirst()
                        .orElse(-1));
        if (data < 0) {
            throw PartChoice.noNumbers(file.name());
        }
        Line nameLine = lines.get(names);
        List<String> units = lines.get(names + 1).number() == nameLine.number() + 1 && names + 1 < data
                ? lines.get(names + 1).cells()
                : List.of();
        List<Heading> headings = IntStream.range(0, nameLine.cells().size())
                .mapToObj(i -> new Heading(
                        nameLine.cells().get(i).isEmpty()
                                ? Heading.numbered(i).name()
                                : nameLine.cells().get(i),
                        i < units.size() ? units.get(i) : ""))
                .toList();
        var numeric = new BitSet();
        numeric.set(0, headings.size());
        layout = new Layout(
                head,
                new Header(headings, nameLine.size(), nameLine.number()),
                lines.subList(data, lines.size()),
                numeric,
                0);
        steps = IntStream.range(0, headings.size())
                .mapToDouble(i -> step(lines.subList(names, data), i))
                .toArray();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<Heading> headings() {
        return layout.header().headings();
    }

    @Override
    public Table read() throws IOException {
        Map<String, String> format = new LinkedHashMap<>();
        format.put("format", "catman text");
        format.put("encoding", file.encoding());
        format.put("separator", String.valueOf(separator));
        Table table = new TableBody(layout, new Origin(file.name(), "", separator), options)
                .read(file.rows(separator, false), format);
        return CatmanChannels.table(table.withNotes(file.notes()), steps);
    }

    private static boolean isNumbers(Line line) {
        return line.words().isEmpty() && !line.numbers().isEmpty();
    }

    private static double step(List<Line> settings, int channel) {
        return settings.stream()
                .filter(line -> channel < line.cells().size())
                .map(line -> STEP.matcher(line.cells().get(channel)))
                .filter(Matcher::matches)
                .mapToDouble(step -> new NumberParser(null).parse(step.group(1))
                        * TimeColumns.secondsPer(step.group(2).isEmpty() ? "ms" : step.group(2)))
                .findFirst()
                .orElse(Double.NaN);
    }
}
