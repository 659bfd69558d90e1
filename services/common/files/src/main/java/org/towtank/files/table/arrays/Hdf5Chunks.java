package org.towtank.files.table.arrays;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.PipelineFilterWithData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Limits;

/** Checks a dataset's chunks before the library, which unpacks them without a bound and reads a missing one as zeros. */
final class Hdf5Chunks {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int CHECKSUM = 3;
    private static final int LZF = 32_000;

    private Hdf5Chunks() {}

    /** Whether it is packed with gzip or LZF, or not at all, and unpacked by the last step of its filters but a checksum. */
    static boolean hasKnownFilters(ChunkedDataset dataset) {
        List<Integer> steps;
        try {
            steps = dataset.getFilters().stream()
                    .map(PipelineFilterWithData::getId)
                    .filter(id -> id != CHECKSUM)
                    .toList();
        } catch (HdfException notInLibrary) {
            return false;
        }
        return Set.of(
                        List.of(),
                        List.of(SHUFFLE),
                        List.of(DEFLATE),
                        List.of(LZF),
                        List.of(SHUFFLE, DEFLATE),
                        List.of(SHUFFLE, LZF))
                .contains(steps);
    }

    static void check(ChunkedDataset dataset, String fileName) throws IOException {
        int[] chunk = dataset.getChunkDimensions();
        double bytes = Arrays.stream(chunk)
                .asDoubleStream()
                .reduce(dataset.getDataType().getSize(), (a, b) -> a * b);
        int[] dimensions = dataset.getDimensions();
        double chunks = IntStream.range(0, chunk.length)
                .mapToDouble(i -> Math.ceil((double) dimensions[i] / chunk[i]))
                .reduce(1, (a, b) -> a * b);
        // Chunks may reach far beyond the dataset's edges.
        if (!(bytes >= 1
                && bytes <= (double) Allowance.unpackedBytes()
                && bytes * chunks <= 4.0 * (double) Allowance.unpackedBytes())) {
            throw Limits.tooMany(
                    "bytes in its chunks when unpacked",
                    fileName + ", dataset " + Cells.quoted(dataset.getPath()),
                    Allowance.unpackedBytes());
        }
        boolean isDeflated = false;
        for (PipelineFilterWithData filter : dataset.getFilters()) {
            isDeflated |= filter.getId() == DEFLATE;
            if (filter.getId() == LZF && filter.getFilterData()[2] != (int) bytes) {
                throw overflowing(dataset);
            }
        }
        int[] offset = new int[chunk.length];
        byte[] scratch = new byte[16 << 10];
        do {
            ByteBuffer packed = chunkAt(dataset, offset);
            if (isDeflated && inflatesBeyond(packed, (long) bytes + Integer.BYTES, scratch)) {
                throw overflowing(dataset);
            }
        } while (advance(offset, chunk, dimensions));
    }

    private static ByteBuffer chunkAt(ChunkedDataset dataset, int[] offset) throws IOException {
        try {
            return dataset.getRawChunkBuffer(offset.clone());
        } catch (HdfException e) {
            throw new IOException(
                    Cells.quoted(dataset.getPath()) + " lacks its values from index " + Arrays.toString(offset), e);
        }
    }

    private static boolean advance(int[] offset, int[] chunk, int[] dimensions) {
        for (int i = offset.length - 1; i >= 0; i--) {
            offset[i] += chunk[i];
            if (offset[i] < dimensions[i]) {
                return true;
            }
            offset[i] = 0;
        }
        return false;
    }

    private static boolean inflatesBeyond(ByteBuffer packed, long bytes, byte[] scratch) throws IOException {
        var inflater = new Inflater();
        try {
            inflater.setInput(packed);
            while (!inflater.finished() && inflater.getBytesWritten() <= bytes) {
                if (inflater.inflate(scratch) == 0 && !inflater.finished()) {
                    throw new DataFormatException("cut off");
                }
            }
            return inflater.getBytesWritten() > bytes;
        } catch (DataFormatException e) {
            throw new IOException("its packed values are damaged", e);
        } finally {
            inflater.end();
        }
    }

    private static IOException overflowing(ChunkedDataset dataset) {
        return new IOException(Cells.quoted(dataset.getPath()) + " unpacks to more than it declares");
    }
}
