package org.towtank.files.table.arrays;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Limits;
import org.towtank.files.table.arrays.Variable.Numbers;
import org.towtank.files.table.arrays.Variable.Struct;
import org.towtank.files.table.arrays.Variable.Texts;
import org.towtank.files.table.arrays.Variable.Unusable;
import org.towtank.files.text.Encodings;

/** Decodes the datasets and attributes of one HDF5 file. */
final class Hdf5Values {
    /** Any number of texts may point to one long one, so they are counted a few at a time. */
    private static final int TEXTS_AT_ONCE = 16;

    @FunctionalInterface
    private interface Bytes {
        ByteBuffer read() throws IOException;
    }

    private final HdfBackingStorage storage;
    private final String fileName;
    private final Allowance allowance;
    private @Nullable Dataset lastRecords;
    private ByteBuffer lastBytes = ByteBuffer.allocate(0);

    Hdf5Values(HdfBackingStorage storage, String fileName, Allowance allowance) {
        this.storage = storage;
        this.fileName = fileName;
        this.allowance = allowance;
    }

    /** @param isTransposed whether its dimensions are listed backwards, as MATLAB does */
    Variable variable(String name, Dataset dataset, boolean isTransposed) throws IOException {
        int[] shape = Arrays.stream(dataset.getDimensions())
                .filter(length -> length != 1)
                .toArray();
        if (shape.length > 2) {
            return Unusable.manyDimensions(name);
        }
        if (dataset.getSize() == 0) {
            return Numbers.vector(name, 0, () -> new double[0]);
        }
        if (dataset.isEmpty()) {
            return new Unusable(name, "was never filled. Export it again.");
        }
        if (dataset instanceof ChunkedDataset chunked && !Hdf5Chunks.hasKnownFilters(chunked)) {
            return new Unusable(
                    name,
                    "is packed in a way that Towtank does not read. Repack it with gzip, as h5repack -f GZIP=4 does.");
        }
        allowance.takeDataset((double) dataset.getSize() * dataset.getDataType().getSize());
        int first = shape.length == 0 ? 1 : shape[0];
        int second = shape.length < 2 ? 1 : shape[1];
        DataType type = dataset.getDataType();
        if (type instanceof CompoundDataType record) {
            return second > 1 ? Unusable.manyDimensions(name) : records(name, dataset, record, first);
        }
        return isTransposed
                ? decoded(name, type, second, first, true, () -> bytes(dataset), attributes(dataset))
                : decoded(name, type, first, second, false, () -> bytes(dataset), attributes(dataset));
    }

    /** Those that hold a few numbers or texts. */
    List<Variable> attributes(Node node) throws IOException {
        List<Variable> attributes = new ArrayList<>();
        for (Attribute attribute : node.getAttributes().values()) {
            if (!attribute.isEmpty()
                    && attribute.getSize() <= Limits.COLUMNS
                    && !attribute.getName().startsWith("MATLAB_")) {
                allowance.takeText(Allowance.BYTES_PER_TEXT);
                attributes.add(decoded(
                        attribute.getName(),
                        attribute.getDataType(),
                        (int) attribute.getSize(),
                        1,
                        true,
                        attribute::getBuffer,
                        List.of()));
            }
        }
        return attributes;
    }

    /** Where in the file the things lie that a dataset refers to. */
    long[] references(Dataset dataset) throws IOException {
        allowance.takeText(dataset.getSizeInBytes());
        return (long[])
                DatasetReader.readDataset(dataset.getDataType(), bytes(dataset), (int) dataset.getSize(), storage);
    }

    private Variable records(String name, Dataset dataset, CompoundDataType record, int count) throws IOException {
        List<Variable> fields = new ArrayList<>();
        for (CompoundDataType.CompoundDataMember member : record.getMembers()) {
            allowance.takeVariable(0);
            fields.add(decoded(
                    member.getName(),
                    member.getDataType(),
                    count,
                    1,
                    true,
                    () -> field(dataset, member, count),
                    List.of()));
        }
        Set<String> names = fields.stream().map(Variable::name).collect(Collectors.toSet());
        return names.equals(Set.of("r", "i")) || names.equals(Set.of("real", "imag"))
                ? Unusable.complex(name)
                : new Struct(name, fields, attributes(dataset));
    }

    private ByteBuffer field(Dataset dataset, CompoundDataType.CompoundDataMember member, int count)
            throws IOException {
        if (!dataset.equals(lastRecords)) {
            lastBytes = bytes(dataset);
            lastRecords = dataset;
        }
        int size = member.getDataType().getSize();
        int stride = dataset.getDataType().getSize();
        if (size > stride) {
            throw new IOException(Cells.quoted(dataset.getPath()) + " is damaged");
        }
        ByteBuffer field = ByteBuffer.allocate(size * count);
        for (int i = 0; i < count; i++) {
            field.put(i * size, lastBytes, i * stride + member.getOffset(), size);
        }
        return field;
    }

    private ByteBuffer bytes(Dataset dataset) throws IOException {
        if ((double) dataset.getSize() * dataset.getDataType().getSize() > (double) Allowance.unpackedBytes()) {
            throw Limits.tooMany(
                    "bytes when unpacked",
                    fileName + ", dataset " + Cells.quoted(dataset.getPath()),
                    Allowance.unpackedBytes());
        }
        if (dataset instanceof ChunkedDataset chunked) {
            if (!Hdf5Chunks.hasKnownFilters(chunked)) {
                throw new IOException(Cells.quoted(dataset.getPath()) + " is packed in an unknown way");
            }
            Hdf5Chunks.check(chunked, fileName);
        }
        return ((DatasetBase) dataset).getDataBuffer().slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    private Variable decoded(
            String name,
            DataType type,
            int rows,
            int columns,
            boolean isByColumn,
            Bytes bytes,
            List<Variable> attributes)
            throws IOException {
        DataType stored = type instanceof EnumDataType choice ? choice.getBaseType() : type;
        if (stored instanceof FixedPoint || (stored instanceof FloatingPoint && stored.getSize() <= Double.BYTES)) {
            return new Numbers(
                    name, rows, columns, isByColumn, () -> numbers(stored, bytes.read(), rows * columns), attributes);
        }
        boolean isText = type instanceof StringData
                || (type instanceof VariableLength varying && varying.isVariableLengthString());
        // A longer list of texts is a channel of remarks or dates.
        return isText && (long) rows * columns <= Limits.LABELS
                ? new Texts(name, texts(type, bytes.read(), rows * columns))
                : new Unusable(name, "holds something other than plain numbers. Save it as 8-byte floats.");
    }

    private double[] numbers(DataType type, ByteBuffer bytes, int count) {
        Object read = DatasetReader.readDataset(type, bytes.duplicate().rewind(), count, storage);
        if (read instanceof double[] doubles) {
            return doubles;
        }
        double[] values = new double[count];
        Arrays.setAll(
                values, i -> read instanceof float[] floats ? floats[i] : ((Number) Array.get(read, i)).doubleValue());
        return values;
    }

    private List<String> texts(DataType type, ByteBuffer bytes, int count) {
        List<String> texts = new ArrayList<>();
        int size = type.getSize();
        for (int from = 0; from < count; from += TEXTS_AT_ONCE) {
            int batch = Math.min(TEXTS_AT_ONCE, count - from);
            ByteBuffer piece = bytes.slice(from * size, batch * size).order(ByteOrder.LITTLE_ENDIAN);
            for (String text : type instanceof StringData
                    ? fixedTexts(piece, batch, size)
                    : (String[]) DatasetReader.readDataset(type, piece, new int[] {batch}, storage)) {
                allowance.takeText((long) text.length() + Allowance.BYTES_PER_TEXT);
                texts.add(text.strip());
            }
        }
        return texts;
    }

    /** They are often declared as ASCII, and hold UTF-8 or a code page. */
    private String[] fixedTexts(ByteBuffer piece, int count, int size) {
        String[] texts = new String[count];
        byte[] bytes = new byte[size];
        for (int i = 0; i < count; i++) {
            piece.get(bytes);
            int end = 0;
            while (end < size && bytes[end] != 0) {
                end++;
            }
            texts[i] = Encodings.decode(bytes, 0, end);
        }
        return texts;
    }
}
