package org.towtank.files.table.arrays;

import java.io.IOException;
import java.util.List;

/** A named thing in a MAT or HDF5 file, whichever of them it came from. */
sealed interface Variable {
    String name();

    /** Reads values only when they are needed, since a file may hold many runs. */
    @FunctionalInterface
    interface Loader {
        double[] load() throws IOException;
    }

    /** @param isByColumn whether the values are stored column after column, rather than row after row */
    record Numbers(String name, int rows, int columns, boolean isByColumn, Loader loader, List<Variable> attributes)
            implements Variable {
        static Numbers vector(String name, int length, Loader loader) {
            return new Numbers(name, length, 1, true, loader, List.of());
        }

        long size() {
            return (long) rows * columns;
        }

        boolean isMatrix() {
            return rows > 1 && columns > 1;
        }

        boolean isSeries() {
            return size() > 1 && !isMatrix();
        }
    }

    record Texts(String name, List<String> texts) implements Variable {}

    /** A MATLAB struct, an HDF5 group, or a table of records. */
    record Struct(String name, List<Variable> members, List<Variable> attributes) implements Variable {}

    /** @param problem what follows its name in a message, with the remedy */
    record Unusable(String name, String problem) implements Variable {
        static Unusable complex(String name) {
            return new Unusable(name, "holds complex numbers. Save real ones.");
        }

        static Unusable manyDimensions(String name) {
            return new Unusable(name, "has more than two dimensions. Save vectors or a matrix.");
        }
    }
}
