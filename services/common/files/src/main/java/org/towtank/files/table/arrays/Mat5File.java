package org.towtank.files.table.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** A MAT file as MATLAB's {@code save -v6} and {@code -v7} write it, which the library holds in memory whole. */
public final class Mat5File {
    private final Allowance allowance;

    private Mat5File(String fileName) {
        allowance = new Allowance(fileName);
    }

    public static List<Part> tables(Path file, String fileName, ReadOptions options) throws IOException {
        new Mat5Bounds(fileName).check(file);
        var reader = new Mat5File(fileName);
        List<Variable> variables = new ArrayList<>();
        try (Source source = Sources.openStreamingFile(file.toFile())) {
            for (MatFile.Entry entry : Mat5.newReader(source)
                    .setBufferAllocator(new OnHeap())
                    .disableSubsystemProcessing()
                    .readMat()
                    .getEntries()) {
                // The data of objects has no name.
                if (!entry.getName().isEmpty()) {
                    variables.add(reader.variable(entry.getName(), entry.getValue(), 0));
                }
            }
        } catch (IOException e) {
            throw new IOException("a variable is damaged", e);
        }
        return new ArrayTables("MAT 5", fileName, options).of(new Variable.Struct("", variables, List.of()));
    }

    private Variable variable(String name, Array array, int depth) {
        allowance.takeVariable(depth);
        int[] dimensions = array.getDimensions();
        if (array instanceof Opaque object) {
            return MatlabArrays.object(name, object.getClassName());
        }
        if (array instanceof ObjectStruct object) {
            return MatlabArrays.object(name, object.getClassName());
        }
        if (array instanceof Sparse) {
            return MatlabArrays.sparse(name);
        }
        if (array.getNumElements() == 0) {
            return Variable.Numbers.vector(name, 0, () -> new double[0]);
        }
        if (array instanceof Struct struct) {
            return MatlabArrays.structs(
                    name,
                    IntStream.range(0, struct.getNumElements())
                            .mapToObj(i -> fields(struct, i, depth))
                            .toList());
        }
        if (array instanceof Cell cell) {
            return MatlabArrays.cells(
                    name,
                    dimensions,
                    IntStream.range(0, cell.getNumElements())
                            .mapToObj(i -> variable(MatlabArrays.cellName(name, i), cell.get(i), depth + 1))
                            .toList());
        }
        int[] shape = dimensions.length == 2
                ? dimensions
                : Arrays.stream(dimensions).filter(length -> length != 1).toArray();
        if (shape.length > 2) {
            return Variable.Unusable.manyDimensions(name);
        }
        int rows = shape.length == 0 ? 1 : shape[0];
        int columns = shape.length < 2 ? 1 : shape[1];
        if (array instanceof Char text) {
            return MatlabArrays.characters(name, rows, columns, text::getChar, allowance);
        }
        if (array instanceof Matrix matrix) {
            return matrix.isComplex()
                    ? Variable.Unusable.complex(name)
                    : new Variable.Numbers(name, rows, columns, true, () -> values(matrix), List.of());
        }
        return MatlabArrays.object(name, array.getType().toString());
    }

    private List<Variable> fields(Struct struct, int element, int depth) {
        allowance.takeVariable(depth);
        return struct.getFieldNames().stream()
                .map(field -> variable(field, struct.get(field, element), depth + 1))
                .toList();
    }

    private static double[] values(Matrix matrix) {
        double[] values = new double[matrix.getNumElements()];
        Arrays.setAll(values, matrix::getDouble);
        return values;
    }

    /** The library's own buffers lie outside the heap, and are freed only by closing each array. */
    private static final class OnHeap implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
