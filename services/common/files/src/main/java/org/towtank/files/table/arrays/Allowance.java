package org.towtank.files.table.arrays;

import org.towtank.files.table.Limits;
import org.towtank.numerics.Refusal;

/** Bounds what one file may make the reader hold, however small it is when packed. */
final class Allowance {
    static final int BYTES_PER_TEXT = 64;

    private static final int DEEPEST = 16;
    private static final int MOST_VARIABLES = 50_000;
    private static final int MOST_TEXT_BYTES = 8 << 20;

    private final String fileName;
    private int variables;
    private long textBytes;
    private double datasetBytes;

    Allowance(String fileName) {
        this.fileName = fileName;
    }

    /** @param depth the number of structs, cells or groups around it */
    void takeVariable(int depth) {
        if (depth > DEEPEST) {
            throw Refusal.of(
                    "%s nests its structs or groups deeper than the limit of %d levels. Save the channels nearer the top.",
                    fileName, DEEPEST);
        }
        if (++variables > MOST_VARIABLES) {
            throw Refusal.of(
                    "%s has more than the limit of %,d variables, fields and cells. Save each channel as one vector.",
                    fileName, MOST_VARIABLES);
        }
    }

    void takeText(long bytes) {
        textBytes += bytes;
        if (textBytes > MOST_TEXT_BYTES) {
            throw Refusal.of(
                    "%s has more than the limit of %d MB of text. Save the channels without it.",
                    fileName, MOST_TEXT_BYTES >> 20);
        }
    }

    /** Datasets are read one table at a time, so this bounds the time rather than the memory. */
    void takeDataset(double bytes) {
        datasetBytes += bytes;
        if (datasetBytes > Limits.UNPACKED_BYTES) {
            throw Refusal.of(
                    "%s unpacks to more than the limit of %d MB. Save the run that is needed on its own.",
                    fileName, Limits.UNPACKED_BYTES >> 20);
        }
    }

    /** As many as the values of a table take. */
    static long unpackedBytes() {
        return Math.min(Limits.tableValues() * Double.BYTES, Limits.UNPACKED_BYTES);
    }
}
