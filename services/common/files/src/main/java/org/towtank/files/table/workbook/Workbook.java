package org.towtank.files.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Origin;
import org.towtank.files.table.Part;
import org.towtank.files.table.PartChoice;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.rows.Head;
import org.towtank.files.table.rows.Layout;
import org.towtank.files.table.rows.TableBody;
import org.towtank.numerics.Refusal;

/** An Office Open XML workbook (ECMA-376): its sheets, and the texts and number formats that they share. */
public final class Workbook implements Closeable {
    private static final int MOST_FORMATS = 100_000;
    private static final int BYTES_PER_TEXT = 24;
    private static final Pattern NOT_FORMAT_LETTERS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_LETTER = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);

    private final ZipFile zip;
    private final String fileName;
    private final List<byte[]> texts = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();

    public Workbook(Path file, String fileName) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        this.fileName = fileName;
    }

    /** Hidden sheets count only if the options name a sheet. */
    public List<Part> sheets(ReadOptions options) throws IOException {
        if (zip.getEntry("xl/workbook.xml") == null) {
            throw Refusal.of(
                    "%s is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.", fileName);
        }
        double unpacked = zip.stream()
                .filter(entry -> !entry.getName().contains("/media/"))
                .mapToDouble(ZipEntry::getSize)
                .sum();
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw Refusal.of(
                    "%s unpacks to %.0f MB, and the limit is %d MB. Save the sheet that is needed on its own.",
                    fileName, unpacked / (1 << 20), Limits.UNPACKED_BYTES >> 20);
        }
        Map<String, String> sheetEntries = readRelationships();
        List<Part> sheets = new ArrayList<>();
        try (XmlPart xml = open("xl/workbook.xml")) {
            while (xml.nextElement()) {
                String entry = xml.is("sheet") ? sheetEntries.remove(xml.attribute("id")) : null;
                boolean isHidden = xml.attribute("state").equals("hidden")
                        || xml.attribute("state").equals("veryHidden");
                if (entry != null && (!isHidden || options.sheet() != null)) {
                    sheets.add(new Sheet(shortened(xml.attribute("name")), entry, options));
                }
            }
        }
        return sheets;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Reads the shared parts, and returns the sheets' entries by id. */
    private Map<String, String> readRelationships() throws IOException {
        Map<String, String> sheets = new HashMap<>();
        String textsEntry = null;
        String stylesEntry = null;
        try (XmlPart xml = open("xl/_rels/workbook.xml.rels")) {
            while (xml.nextElement()) {
                String target = shortened(xml.attribute("Target"));
                String entry = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = xml.attribute("Type");
                if (type.endsWith("/worksheet") && !sheets.containsValue(entry)) {
                    sheets.put(shortened(xml.attribute("Id")), entry);
                } else if (type.endsWith("/sharedStrings")) {
                    textsEntry = entry;
                } else if (type.endsWith("/styles")) {
                    stylesEntry = entry;
                }
                if (sheets.size() > Limits.PARTS) {
                    throw Refusal.of("%s has more than the limit of %d sheets. Split it.", fileName, Limits.PARTS);
                }
            }
        }
        if (textsEntry != null && zip.getEntry(textsEntry) != null) {
            readTexts(textsEntry);
        }
        if (stylesEntry != null) {
            readStyles(stylesEntry);
        }
        return sheets;
    }

    private void readTexts(String entry) throws IOException {
        long bytes = 0;
        try (XmlPart xml = open(entry)) {
            while (xml.nextElement()) {
                if (xml.is("si")) {
                    var text = new StringBuilder();
                    xml.appendString(text);
                    texts.add(SheetRows.utf8(text));
                    bytes += texts.get(texts.size() - 1).length + BYTES_PER_TEXT;
                }
                if (bytes > Limits.SHARED_TEXT_BYTES) {
                    throw Refusal.of(
                            "%s has more than the limit of %d MB of text. Store numbers as numbers, or save the sheet as CSV.",
                            fileName, Limits.SHARED_TEXT_BYTES >> 20);
                }
            }
        }
    }

    private void readStyles(String entry) throws IOException {
        Map<String, Boolean> isDateFormat = new HashMap<>();
        try (XmlPart xml = open(entry)) {
            while (xml.nextElement()) {
                if (xml.is("numFmt") && isDateFormat.size() < MOST_FORMATS) {
                    String letters = NOT_FORMAT_LETTERS
                            .matcher(shortened(xml.attribute("formatCode")))
                            .replaceAll("");
                    isDateFormat.putIfAbsent(
                            shortened(xml.attribute("numFmtId")),
                            DATE_LETTER.matcher(letters).find());
                } else if (xml.is("cellXfs")) {
                    int outer = xml.depth();
                    int style = 0;
                    while (xml.nextWithin(outer)) {
                        if (xml.is("xf")) {
                            String id = xml.attribute("numFmtId");
                            dateStyles.set(style++, isDateFormat.getOrDefault(id, isBuiltInDate(SheetRows.index(id))));
                        }
                    }
                }
            }
        }
    }

    /** ECMA-376 part 1, 18.8.30, with the East Asian formats. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), Limits.NAME_LENGTH));
    }

    private XmlPart open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it lacks its part " + name);
        }
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }

    private final class Sheet implements Part {
        private final Origin origin;
        private final String entry;
        private final ReadOptions options;

        Sheet(String name, String entry, ReadOptions options) {
            origin = new Origin(fileName, name, Origin.NO_SEPARATOR);
            this.entry = entry;
            this.options = options;
        }

        @Override
        public String name() {
            return origin.sheet();
        }

        @Override
        public List<Heading> headings() throws IOException {
            return layout().map(layout -> layout.header().headings()).orElse(List.of());
        }

        @Override
        public Table read() throws IOException {
            var body =
                    new TableBody(layout().orElseThrow(() -> PartChoice.noNumbers(origin.toString())), origin, options);
            Map<String, String> format = new LinkedHashMap<>(Map.of("format", "xlsx"));
            SheetRows rows = rows();
            Table table = body.read(rows, format);
            List<String> notes = new ArrayList<>(table.notes());
            if (rows.hiddenRows() > 0) {
                notes.add(rows.hiddenRows()
                        + " hidden or filtered rows are read like the others. Delete them to leave them out.");
            }
            return new Table(format, table.columns(), null, notes, false);
        }

        private Optional<Layout> layout() throws IOException {
            return Layout.of(Head.of(rows()), Origin.NO_SEPARATOR, options);
        }

        private SheetRows rows() throws IOException {
            return new SheetRows(open(entry), texts, dateStyles);
        }
    }
}
