package org.towtank.files.table.workbook;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Origin;
import org.towtank.files.table.Part;
import org.towtank.files.table.PartChoice;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.rows.Head;
import org.towtank.files.table.rows.Layout;
import org.towtank.files.table.rows.TableBody;

/** A sheet of a workbook in either format, read by the rules for text tables. */
final class Sheet implements Part {
    /** What a format must supply. */
    interface Source {
        SheetCells cells() throws IOException;

        List<MergedCells.Range> merged() throws IOException;
    }

    private final String format;
    private final Origin origin;
    private final Source source;
    private final ReadOptions options;

    Sheet(String format, String fileName, String name, Source source, ReadOptions options) {
        this.format = format;
        origin = new Origin(fileName, name, Origin.NO_SEPARATOR);
        this.source = source;
        this.options = options;
    }

    @Override
    public String name() {
        return origin.sheet();
    }

    @Override
    public List<Heading> headings() throws IOException {
        return layout(ranges()).map(layout -> layout.header().headings()).orElse(List.of());
    }

    @Override
    public Table read() throws IOException {
        List<MergedCells.Range> ranges = ranges();
        var body = new TableBody(
                layout(ranges).orElseThrow(() -> PartChoice.noNumbers(origin.toString())), origin, options);
        SheetCells cells = source.cells();
        var rows = new MergedCells(cells, ranges);
        return body.read(rows, new LinkedHashMap<>(Map.of("format", format)))
                .withNotes(cells.notes())
                .withNotes(rows.notes());
    }

    private List<MergedCells.Range> ranges() throws IOException {
        return source.merged().stream()
                .sorted(Comparator.comparingInt(MergedCells.Range::top))
                .toList();
    }

    private Optional<Layout> layout(List<MergedCells.Range> ranges) throws IOException {
        return Layout.of(Head.of(new MergedCells(source.cells(), ranges)), Origin.NO_SEPARATOR, options);
    }
}
