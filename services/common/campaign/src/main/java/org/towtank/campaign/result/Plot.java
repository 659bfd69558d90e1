package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * Series and axes, ready to draw.
 *
 * @param id stable, and unique in its result
 * @param sameScale whether a unit must be as long on one axis as on the other, as on a propeller disc
 */
public record Plot(String id, String title, Axis x, Axis y, boolean sameScale, List<Series> series) {

    public static Plot of(String id, String title, Axis x, Axis y, List<Series> series) {
        return new Plot(id, title, x, y, false, series);
    }

    /** @param unit empty for a pure number */
    public record Axis(String label, String unit) {}

    /**
     * Series of one name share a colour, as measured points and their fitted line do.
     *
     * @param style {@code points}; {@code line}; {@code field}, a value z at each place, drawn as colour; or {@code
     *     arrows}, a vector (u, v) at each place
     * @param labels optional: the point or run behind each place
     */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Series(
            String name,
            String style,
            List<Double> x,
            List<Double> y,
            List<Double> z,
            List<Double> u,
            List<Double> v,
            List<String> labels) {
        private static final double SIGNIFICANT = 1e5;

        public Series {
            x = x == null ? List.of() : x;
            y = y == null ? List.of() : y;
            z = z == null ? List.of() : z;
            u = u == null ? List.of() : u;
            v = v == null ? List.of() : v;
            labels = labels == null ? List.of() : labels;
        }

        public static Series points(String name, double[] x, double[] y) {
            return new Series(name, "points", rounded(x), rounded(y), List.of(), List.of(), List.of(), List.of());
        }

        public static Series line(String name, double[] x, double[] y) {
            return new Series(name, "line", rounded(x), rounded(y), List.of(), List.of(), List.of(), List.of());
        }

        public static Series field(String name, double[] x, double[] y, double[] z) {
            return new Series(name, "field", rounded(x), rounded(y), rounded(z), List.of(), List.of(), List.of());
        }

        public static Series arrows(String name, double[] x, double[] y, double[] u, double[] v) {
            return new Series(name, "arrows", rounded(x), rounded(y), List.of(), rounded(u), rounded(v), List.of());
        }

        public Series labelled(List<String> places) {
            return new Series(name, style, x, y, z, u, v, places);
        }

        /** Six digits are more than a screen shows, and halve a result's size. */
        private static List<Double> rounded(double[] values) {
            Double[] rounded = new Double[values.length];
            for (int i = 0; i < values.length; i++) {
                if (!Double.isFinite(values[i])) {
                    throw new IllegalArgumentException("A plot cannot show " + values[i]);
                }
                double magnitude = Math.abs(values[i]);
                double scale = magnitude < 1e-15 || magnitude > SIGNIFICANT
                        ? 1
                        : Math.pow(10, 5 - Math.floor(Math.log10(magnitude)));
                rounded[i] = Math.rint(values[i] * scale) / scale;
            }
            return List.of(rounded);
        }
    }
}
