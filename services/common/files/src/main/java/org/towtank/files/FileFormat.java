package org.towtank.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.towtank.files.table.BinaryInput;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.arrays.Hdf5File;
import org.towtank.files.table.arrays.Mat5File;
import org.towtank.files.table.catman.CatmanFile;
import org.towtank.files.table.catman.CatmanText;
import org.towtank.files.table.delimited.DelimitedTable;
import org.towtank.files.table.lvm.LvmFile;
import org.towtank.files.table.rows.TextFile;
import org.towtank.files.table.tdms.TdmsFile;
import org.towtank.files.table.workbook.BinaryWorkbook;
import org.towtank.files.table.workbook.Workbook;
import org.towtank.numerics.Refusal;

/** The formats of tables, each known by how its files begin. A format's library is loaded only when a file has it. */
enum FileFormat {
    XLSX,
    XLS,
    TDMS,
    CATMAN,
    MAT_5,
    MAT_7_3,
    HDF5,
    TEXT;

    private static final String HDF5_SIGNATURE = "\211HDF\r\n\32\n";
    private static final int MAT_VERSION_AT = 124;

    /** What is done with a file's tables while it is open. */
    @FunctionalInterface
    interface Reading<T> {
        T from(List<? extends Part> parts) throws IOException;
    }

    /** @param sample the file's first bytes */
    static FileFormat of(byte[] sample, String name) {
        String start = new String(sample, StandardCharsets.ISO_8859_1);
        if (start.startsWith("TDSh")) {
            throw Refusal.of("%s is only the index of a TDMS recording. Name the .tdms file.", name);
        }
        if (start.startsWith("CATMAN TEST FILE")) {
            throw Refusal.of("%s holds only the settings of a catman recording. Name its .bin or .asc file.", name);
        }
        if (start.startsWith("\37\213")) {
            throw Refusal.of("%s is packed with gzip. Unpack it first.", name);
        }
        if (start.startsWith("PK\3\4")) {
            return XLSX;
        }
        if (start.startsWith("\320\317\21\340")) {
            return XLS;
        }
        if (start.startsWith("TDSm")) {
            return TDMS;
        }
        // HDF5 may follow a block of the user's, whose size is a power of two from 512.
        for (int at = 0; at < sample.length; at = Math.max(512, 2 * at)) {
            if (start.startsWith(HDF5_SIGNATURE, at)) {
                return start.startsWith("MATLAB") ? MAT_7_3 : HDF5;
            }
        }
        if (start.startsWith("\0\1IM", MAT_VERSION_AT) || start.startsWith("\1\0MI", MAT_VERSION_AT)) {
            return MAT_5;
        }
        return CatmanFile.begins(sample) ? CATMAN : TEXT;
    }

    <T> T open(Path file, String name, byte[] sample, ReadOptions options, Reading<T> reading) throws IOException {
        return switch (this) {
            case XLSX -> {
                try (var workbook = new Workbook(file, name)) {
                    yield reading.from(workbook.sheets(options));
                }
            }
            case TDMS -> {
                try (var recording = new TdmsFile(file, name)) {
                    yield reading.from(recording.groups(options));
                }
            }
            case CATMAN -> {
                try (var in = new BinaryInput(file)) {
                    yield reading.from(List.of(new CatmanFile(in, name)));
                }
            }
            case TEXT -> reading.from(textParts(new TextFile(file, name, sample, options.encoding()), options));
            case XLS, MAT_5, MAT_7_3, HDF5 -> openWithLibrary(file, name, options, reading);
        };
    }

    private static List<? extends Part> textParts(TextFile text, ReadOptions options) throws IOException {
        if (text.beginsWith(LvmFile.SIGNATURE)) {
            return new LvmFile(text, options).segments();
        }
        return List.of(
                text.beginsWith(CatmanText.SIGNATURE)
                        ? new CatmanText(text, options)
                        : new DelimitedTable(text, options));
    }

    /** These libraries trust a file's sizes and addresses, and fail in any way at all if it is damaged. */
    private <T> T openWithLibrary(Path file, String name, ReadOptions options, Reading<T> reading) throws IOException {
        try {
            if (this == XLS || this == MAT_5) {
                return reading.from(
                        this == XLS
                                ? BinaryWorkbook.sheets(file, name, options)
                                : Mat5File.tables(file, name, options));
            }
            try (FileChannel channel = FileChannel.open(file)) {
                return reading.from(Hdf5File.tables(channel, name, this == MAT_7_3, options));
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (NoClassDefFoundError e) {
            throw Refusal.of(
                    "%s is %s file, which the gateway's package does not read. Use the full package.",
                    name, this == XLS ? "an .xls" : this == HDF5 ? "an HDF5" : "a MAT");
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new IOException("it is damaged, or uses a rare part of its format", e);
        }
    }
}
