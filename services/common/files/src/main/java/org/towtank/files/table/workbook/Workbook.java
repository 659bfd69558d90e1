package org.towtank.files.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.numerics.Refusal;

/** An Office Open XML workbook (ECMA-376): its sheets, and the texts and number formats that they share. */
public final class Workbook implements Closeable {
    private static final int MOST_FORMATS = 100_000;
    private static final int BYTES_PER_TEXT = 24;

    private final Archive archive;
    private final String fileName;
    private final List<byte[]> texts = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean isUncalculated;

    public Workbook(Path file, String fileName) throws IOException {
        archive = new Archive(file);
        this.fileName = fileName;
    }

    /** Hidden sheets count only if the options name a sheet. */
    public List<Part> sheets(ReadOptions options) throws IOException {
        String main = archive.relationships("").stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(Archive.Relationship::target)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!archive.has(main) || main.endsWith(".bin") || main.startsWith("word/")) {
            throw Refusal.of(
                    "%s is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.", fileName);
        }
        double unpacked = archive.unpackedBytes();
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw Refusal.of(
                    "%s unpacks to %.0f MB, and the limit is %d MB. Save the sheet that is needed on its own.",
                    fileName, unpacked / (1 << 20), Limits.UNPACKED_BYTES >> 20);
        }
        Map<String, String> sheetEntries = readRelationships(main);
        List<Part> sheets = new ArrayList<>();
        try (XmlPart xml = archive.open(main)) {
            while (xml.nextElement()) {
                isUncalculated |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
                String entry = xml.is("sheet") ? sheetEntries.remove(xml.attribute("id")) : null;
                boolean isHidden = xml.attribute("state").equals("hidden")
                        || xml.attribute("state").equals("veryHidden");
                if (entry != null && (!isHidden || options.sheet() != null)) {
                    sheets.add(new Sheet(
                            "xlsx", fileName, Archive.shortened(xml.attribute("name")), new SheetPart(entry), options));
                }
            }
        }
        return sheets;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    /** Reads the shared parts, and returns the sheets' entries by id. */
    private Map<String, String> readRelationships(String main) throws IOException {
        Map<String, String> sheets = new HashMap<>();
        Map<String, String> shared = new HashMap<>();
        for (Archive.Relationship link : archive.relationships(main)) {
            if (link.type().equals("worksheet") && !sheets.containsValue(link.target())) {
                sheets.put(link.id(), link.target());
            }
            shared.put(link.type(), link.target());
        }
        if (sheets.size() > Limits.PARTS) {
            throw Refusal.of("%s has more than the limit of %d sheets. Split it.", fileName, Limits.PARTS);
        }
        String textsEntry = shared.get("sharedStrings");
        if (textsEntry != null && archive.has(textsEntry)) {
            readTexts(textsEntry);
        }
        String stylesEntry = shared.get("styles");
        if (stylesEntry != null) {
            readStyles(stylesEntry);
        }
        return sheets;
    }

    private void readTexts(String entry) throws IOException {
        long bytes = 0;
        try (XmlPart xml = archive.open(entry)) {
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
        Map<Integer, CellFormat> formats = new HashMap<>();
        try (XmlPart xml = archive.open(entry)) {
            while (xml.nextElement()) {
                if (xml.is("numFmt") && formats.size() < MOST_FORMATS) {
                    int id = SheetRows.index(xml.attribute("numFmtId"));
                    formats.putIfAbsent(id, CellFormat.of(id, Archive.shortened(xml.attribute("formatCode"))));
                } else if (xml.is("cellXfs")) {
                    int outer = xml.depth();
                    while (xml.nextWithin(outer)) {
                        if (xml.is("xf") && styles.size() < MOST_FORMATS) {
                            styles.add(formats.computeIfAbsent(
                                    SheetRows.index(xml.attribute("numFmtId")), id -> CellFormat.of(id, null)));
                        }
                    }
                }
            }
        }
    }

    private final class SheetPart implements Sheet.Source {
        private final String entry;

        SheetPart(String entry) {
            this.entry = entry;
        }

        @Override
        public SheetCells cells() throws IOException {
            return new SheetRows(archive.open(entry), texts, styles, isUncalculated);
        }

        /** They are listed after the last row. */
        @Override
        public List<MergedCells.Range> merged() throws IOException {
            List<MergedCells.Range> ranges = new ArrayList<>();
            if (!archive.mentions(entry, "mergeCell")) {
                return ranges;
            }
            try (XmlPart xml = archive.open(entry)) {
                while (xml.nextElement()) {
                    if (xml.is("mergeCell")) {
                        SheetRows.range(xml.attribute("ref")).ifPresent(ranges::add);
                    }
                    if (ranges.size() > MergedCells.MOST_RANGES) {
                        throw new IOException(
                                "a sheet has more than the limit of " + MergedCells.MOST_RANGES + " merged cells");
                    }
                }
            }
            return ranges;
        }
    }
}
