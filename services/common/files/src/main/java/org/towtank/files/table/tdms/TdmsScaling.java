package org.towtank.files.table.tdms;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Cells;

/** The chain of scales, in properties named {@code NI_Scale[n]_…}, that turns a channel's raw values into its unit. */
record TdmsScaling(Map<String, String> texts, Map<String, Double> numbers) {
    private static final int MOST_SCALES = 32;
    private static final int MOST_COEFFICIENTS = 32;
    private static final int RAW = -1;

    /** The number of the last scale, or -1 if there is none. */
    int last() {
        int last = (int) Math.min(MOST_SCALES, numbers.getOrDefault("NI_Number_Of_Scales", (double) MOST_SCALES)) - 1;
        while (last >= 0 && !texts.containsKey("NI_Scale[" + last + "]_Scale_Type")) {
            last--;
        }
        return Math.max(last, RAW);
    }

    /** Scales the values in place. Returns why it can't, or null. */
    @Nullable
    String apply(double[] values, TdmsIndex.@Nullable Daqmx daqmx) {
        if ("scaled".equals(texts.get("NI_Scaling_Status"))) {
            return null;
        }
        String remedy = ", which Towtank does not apply. Export the scaled values from LabVIEW or DIAdem.";
        if (daqmx != null && daqmx.scalers() > 1) {
            return "is made of several raw inputs" + remedy;
        }
        Deque<DoubleUnaryOperator> chain = new ArrayDeque<>();
        int scale = last();
        while (scale != RAW && (daqmx == null || scale != daqmx.scaleId())) {
            String prefix = "NI_Scale[" + scale + "]_";
            String type = texts.getOrDefault(prefix + "Scale_Type", "missing");
            DoubleUnaryOperator step = step(type, prefix + type + "_");
            if (step == null || chain.size() == MOST_SCALES) {
                return "has a scale of the type " + Cells.quoted(type) + remedy;
            }
            chain.addFirst(step);
            // The raw values are source 0xFFFFFFFF.
            scale = (int) numbers.getOrDefault(prefix + type + "_Input_Source", (double) RAW)
                    .longValue();
        }
        for (DoubleUnaryOperator step : chain) {
            for (int i = 0; i < values.length; i++) {
                values[i] = step.applyAsDouble(values[i]);
            }
        }
        return null;
    }

    private @Nullable DoubleUnaryOperator step(String type, String prefix) {
        return switch (type) {
            case "Linear" -> polynomial(number(prefix + "Y_Intercept"), number(prefix + "Slope"));
            case "Polynomial" -> {
                double size = numbers.getOrDefault(prefix + "Coefficients_Size", 4.0);
                double[] coefficients = new double[size >= 1 && size <= MOST_COEFFICIENTS ? (int) size : 0];
                Arrays.setAll(coefficients, i -> number(prefix + "Coefficients[" + i + "]"));
                yield polynomial(coefficients);
            }
            case "AdvancedAPI" -> DoubleUnaryOperator.identity();
            default -> null;
        };
    }

    private double number(String property) {
        return numbers.getOrDefault(property, Double.NaN);
    }

    /** The constant first. Null if a coefficient is missing. */
    private static @Nullable DoubleUnaryOperator polynomial(double... coefficients) {
        if (coefficients.length == 0 || !Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            return null;
        }
        return x -> {
            double sum = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                sum = sum * x + coefficients[i];
            }
            return sum;
        };
    }
}
