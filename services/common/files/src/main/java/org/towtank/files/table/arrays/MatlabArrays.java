package org.towtank.files.table.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.towtank.files.table.Cells;
import org.towtank.files.table.arrays.Variable.Numbers;
import org.towtank.files.table.arrays.Variable.Struct;
import org.towtank.files.table.arrays.Variable.Texts;
import org.towtank.files.table.arrays.Variable.Unusable;

/** What MATLAB's characters, cells and arrays of structs mean, in either version of its files. */
final class MatlabArrays {
    private MatlabArrays() {}

    /** @param characters by their index, column after column */
    static Variable characters(String name, int rows, int columns, IntUnaryOperator characters, Allowance allowance) {
        allowance.takeText((long) rows * (columns + Allowance.BYTES_PER_TEXT));
        List<String> texts = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            var text = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                text.append((char) characters.applyAsInt(row + column * rows));
            }
            texts.add(text.toString().strip());
        }
        return new Texts(name, texts);
    }

    /** Cells of single texts are a list of texts, of single numbers a vector, and of equally long vectors a matrix. */
    static Variable cells(String name, int[] dimensions, List<Variable> cells) {
        if (Arrays.stream(dimensions).filter(length -> length > 1).count() > 1) {
            return new Unusable(
                    name,
                    "is a cell array with rows and columns. Save its numbers as a matrix, and its header as \"names\".");
        }
        if (cells.stream().anyMatch(MatlabArrays::isText)
                && cells.stream().allMatch(cell -> isText(cell) || isEmpty(cell))) {
            return new Texts(
                    name,
                    cells.stream()
                            .map(cell -> cell instanceof Texts text ? String.join("", text.texts()) : "")
                            .toList());
        }
        if (cells.stream().allMatch(MatlabArrays::isNumber)) {
            return Numbers.vector(name, cells.size(), () -> gathered(cells));
        }
        if (cells.size() > 1
                && cells.get(0) instanceof Numbers first
                && cells.stream()
                        .allMatch(cell ->
                                cell instanceof Numbers vector && vector.isSeries() && vector.size() == first.size())) {
            return new Numbers(
                    name, (int) first.size(), cells.size(), true, () -> joined(cells, (int) first.size()), List.of());
        }
        return new Struct(name, cells, List.of());
    }

    /** Structs that each hold single values are the rows of a table. All have the same fields, in the same order. */
    static Variable structs(String name, List<List<Variable>> elements) {
        if (elements.size() < 2) {
            return new Struct(name, elements.isEmpty() ? List.of() : elements.get(0), List.of());
        }
        List<Variable> members = new ArrayList<>();
        if (elements.stream().flatMap(List::stream).allMatch(field -> isNumber(field) || isText(field))) {
            for (int i = 0; i < elements.get(0).size(); i++) {
                int field = i;
                List<Variable> values =
                        elements.stream().map(element -> element.get(field)).toList();
                Variable column = cells(values.get(0).name(), new int[] {values.size()}, values);
                members.add(
                        column instanceof Struct
                                ? new Unusable(column.name(), "mixes texts and numbers. Make them all numbers.")
                                : column);
            }
        } else {
            for (int i = 0; i < elements.size(); i++) {
                members.add(new Struct(cellName(name, i), elements.get(i), List.of()));
            }
        }
        return new Struct(name, members, List.of());
    }

    /** Not in MATLAB's braces, which in a name hold its unit. */
    static String cellName(String name, int index) {
        return name + "(" + (index + 1) + ")";
    }

    static Variable sparse(String name) {
        return new Unusable(name, "is a sparse matrix. Save full(" + name + ").");
    }

    /** MathWorks does not describe how objects are stored. */
    static Variable object(String name, String className) {
        return new Unusable(
                name,
                "is a MATLAB " + Cells.quoted(className)
                        + " object. Save plain arrays, as table2struct(T, 'ToScalar', true) or cellstr make them.");
    }

    private static boolean isText(Variable variable) {
        return variable instanceof Texts text && text.texts().size() <= 1;
    }

    private static boolean isNumber(Variable variable) {
        return variable instanceof Numbers numbers && numbers.size() <= 1;
    }

    private static boolean isEmpty(Variable variable) {
        return variable instanceof Numbers numbers && numbers.size() == 0;
    }

    private static double[] gathered(List<Variable> cells) throws IOException {
        double[] values = new double[cells.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = cells.get(i) instanceof Numbers cell && cell.size() == 1
                    ? cell.loader().load()[0]
                    : Double.NaN;
        }
        return values;
    }

    private static double[] joined(List<Variable> vectors, int length) throws IOException {
        double[] values = new double[vectors.size() * length];
        for (int i = 0; i < vectors.size(); i++) {
            System.arraycopy(((Numbers) vectors.get(i)).loader().load(), 0, values, i * length, length);
        }
        return values;
    }
}
