package org.towtank.files.table.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.links.ExternalLink;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.numerics.Refusal;

/** An HDF5 file, plain or as MATLAB's {@code save -v7.3} writes it. Nothing outside the file is ever opened. */
public final class Hdf5File {
    private static final Set<String> MATLAB_NUMBERS = Set.of(
            "double", "single", "logical", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    /** The library logs every step. The logger is held, since its level would be lost with it. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("io.jhdf");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private final String fileName;
    private final Allowance allowance;
    private final Hdf5Values values;
    private final Set<Long> visitedGroups = new HashSet<>();

    /** MATLAB keeps the contents of cells apart, and refers to them by their addresses. */
    private final Map<Long, Node> referred = new HashMap<>();

    private Hdf5File(HdfFile file, String fileName) {
        this.fileName = fileName;
        allowance = new Allowance(fileName);
        values = new Hdf5Values(file.getHdfBackingStorage(), fileName, allowance);
    }

    /** The tables can be read while the channel is open. */
    public static List<Part> tables(FileChannel channel, String fileName, boolean isMatlab, ReadOptions options)
            throws IOException {
        var file = new HdfFile(channel);
        var reader = new Hdf5File(file, fileName);
        if (reader.children(file).get("#refs#") instanceof Group contents) {
            for (Node node : reader.children(contents).values()) {
                reader.referred.put(node.isLink() ? -1 : node.getAddress(), node);
            }
        }
        return new ArrayTables(isMatlab ? "MAT 7.3" : "HDF5", fileName, options).of(reader.group("", file, 0));
    }

    private Variable variable(String name, Node node, int depth) throws IOException {
        allowance.takeVariable(depth);
        if (node instanceof ExternalLink) {
            throw linked(Cells.quoted(node.getPath()));
        }
        if (node instanceof Link link) {
            return new Variable.Unusable(
                    name, "is only another name for " + Cells.quoted(link.getTargetPath()) + ". Use that one.");
        }
        String matlabClass = matlabClass(node);
        if (node.getAttribute("MATLAB_sparse") != null) {
            return MatlabArrays.sparse(name);
        }
        if (!MATLAB_NUMBERS.contains(matlabClass)
                && !Set.of("", "struct", "cell", "char", "canonical empty").contains(matlabClass)) {
            return MatlabArrays.object(name, matlabClass);
        }
        if (node instanceof Group group) {
            if (!visitedGroups.add(group.getAddress())) {
                return new Variable.Unusable(
                        name, "is only another name for a group that the file has already. Use that one.");
            }
            return matlabClass.equals("struct") && isStructArray(group)
                    ? structArray(name, group, depth)
                    : group(name, group, depth + 1);
        }
        return node instanceof Dataset dataset
                ? dataset(name, dataset, matlabClass, depth)
                : new Variable.Texts(name, List.of());
    }

    private Variable.Struct group(String name, Group group, int depth) throws IOException {
        visitedGroups.add(group.getAddress());
        List<Variable> members = new ArrayList<>();
        for (Map.Entry<String, Node> child : children(group).entrySet()) {
            if (!child.getKey().equals("#refs#") && !child.getKey().equals("#subsystem#")) {
                members.add(variable(child.getKey(), child.getValue(), depth));
            }
        }
        return new Variable.Struct(name, members, values.attributes(group));
    }

    private Variable dataset(String name, Dataset dataset, String matlabClass, int depth) throws IOException {
        if (dataset.getAttribute("MATLAB_empty") != null) {
            return Variable.Numbers.vector(name, 0, () -> new double[0]);
        }
        if (matlabClass.equals("cell")) {
            List<Variable> cells = new ArrayList<>();
            for (long address : values.references(dataset)) {
                cells.add(referredTo(MatlabArrays.cellName(name, cells.size()), address, depth));
            }
            return MatlabArrays.cells(name, dataset.getDimensions(), cells);
        }
        Variable variable = values.variable(name, dataset, !matlabClass.isEmpty());
        if (matlabClass.equals("char") && variable instanceof Variable.Numbers codes) {
            // One row of characters has lost its first dimension.
            boolean isOneRow = !codes.isMatrix() && dataset.getDimensions()[dataset.getDimensions().length - 1] == 1;
            int rows = isOneRow ? 1 : codes.isMatrix() ? codes.rows() : (int) codes.size();
            allowance.takeText(codes.size());
            double[] characters = codes.loader().load();
            return MatlabArrays.characters(
                    name, rows, characters.length / Math.max(1, rows), i -> (int) characters[i], allowance);
        }
        return variable;
    }

    /** Each of its fields is a list of references, one for each element. */
    private boolean isStructArray(Group group) {
        Map<String, Node> fields = children(group);
        return !fields.isEmpty()
                && fields.values().stream()
                        .allMatch(field -> field instanceof Dataset dataset
                                && dataset.getDataType() instanceof Reference
                                && matlabClass(field).isEmpty());
    }

    private Variable structArray(String name, Group group, int depth) throws IOException {
        List<List<Variable>> elements = new ArrayList<>();
        for (Map.Entry<String, Node> field : children(group).entrySet()) {
            long[] addresses = values.references((Dataset) field.getValue());
            for (int i = 0; i < addresses.length; i++) {
                if (i == elements.size()) {
                    elements.add(new ArrayList<>());
                }
                elements.get(i).add(referredTo(field.getKey(), addresses[i], depth));
            }
        }
        return MatlabArrays.structs(name, elements);
    }

    private Variable referredTo(String name, long address, int depth) throws IOException {
        Node node = referred.get(address);
        if (node == null) {
            throw new IOException("the content of " + Cells.quoted(name) + " is missing");
        }
        return variable(name, node, depth + 1);
    }

    private Map<String, Node> children(Group group) {
        try {
            return new TreeMap<>(group.getChildren());
        } catch (HdfException e) {
            // The library knows neither kind of dataset whose values lie in other files, and tells them only in words.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
                if (message.contains("virtual") || message.contains("external")) {
                    throw linked("a dataset in " + Cells.quoted(group.getPath()));
                }
                if (cause instanceof UnsupportedHdfException) {
                    throw Refusal.of(
                            "%s: %s uses a part of HDF5 that Towtank does not read. Save it in the format of HDF5 1.10 or older, which is h5py's default.",
                            fileName, Cells.quoted(group.getPath()));
                }
                if (cause instanceof ArithmeticException) {
                    throw Limits.tooMany("values in a dataset", fileName, Limits.tableValues());
                }
            }
            throw e;
        }
    }

    private Refusal linked(String what) {
        return Refusal.of(
                "%s: %s links to another file, which Towtank never follows. Copy the values into this file.",
                fileName, what);
    }

    private static String matlabClass(Node node) {
        Attribute attribute = node.getAttribute("MATLAB_class");
        return attribute != null && attribute.getSize() == 1 && attribute.getData() instanceof String text ? text : "";
    }
}
