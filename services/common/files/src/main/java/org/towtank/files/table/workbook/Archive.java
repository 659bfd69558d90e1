package org.towtank.files.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.towtank.files.table.Limits;

/** The parts of a workbook's ZIP archive, found whatever their letter case and whichever way their slashes lean. */
final class Archive implements Closeable {
    private static final int MOST_ENTRIES = 50_000;
    private static final int MOST_RELATIONSHIPS = 4 * Limits.PARTS;

    /** @param target a part's name, from the archive's root */
    record Relationship(String id, String type, String target) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    Archive(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().limit(MOST_ENTRIES).forEach(entry -> entries.putIfAbsent(resolve("", entry.getName()), entry));
    }

    boolean has(String part) {
        return entries.containsKey(part);
    }

    /** As declared, without pictures. */
    double unpackedBytes() {
        return entries.entrySet().stream()
                .filter(entry -> !entry.getKey().contains("media/"))
                .mapToDouble(entry -> (double) entry.getValue().getSize())
                .sum();
    }

    /** Those to other parts; a link to another file is never followed. The archive's own belong to the empty name. */
    List<Relationship> relationships(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> found = new ArrayList<>();
        if (!has(list)) {
            return found;
        }
        try (XmlPart xml = open(list)) {
            while (xml.nextElement()) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String type = shortened(xml.attribute("Type"));
                    found.add(new Relationship(
                            shortened(xml.attribute("Id")),
                            type.substring(type.lastIndexOf('/') + 1),
                            resolve(folder, shortened(xml.attribute("Target")))));
                }
                if (found.size() > MOST_RELATIONSHIPS) {
                    throw new IOException("it has more than the limit of " + Limits.PARTS + " sheets");
                }
            }
        }
        return found;
    }

    XmlPart open(String part) throws IOException {
        return new XmlPart(zip.getInputStream(entry(part)), entry(part).getSize());
    }

    /** Whether the part has this ASCII text, which is found several times faster than its XML is parsed. */
    boolean mentions(String part, String text) throws IOException {
        long left = entry(part).getSize();
        String tail = "";
        byte[] buffer = new byte[64 << 10];
        try (InputStream in = zip.getInputStream(entry(part))) {
            for (int count = in.read(buffer); count > 0 && left > 0; count = in.read(buffer)) {
                String piece = tail + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
                if (piece.contains(text)) {
                    return true;
                }
                tail = piece.substring(Math.max(0, piece.length() - text.length()));
                left -= count;
            }
        }
        return false;
    }

    static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), Limits.NAME_LENGTH));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String part) throws IOException {
        ZipEntry entry = entries.get(part);
        if (entry == null) {
            throw new IOException("it lacks its part " + part);
        }
        return entry;
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/').toLowerCase(Locale.ROOT);
        List<String> steps = new ArrayList<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty()) {
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
