package org.towtank.campaign.data;

import java.util.Arrays;
import org.towtank.numerics.Rest;

/** Finds the rest at one end of a zero record, from its speed if it has one, and from its loads. */
final class RestFinder {
    private static final int LOOKS = 32;

    private RestFinder() {}

    /**
     * @param rows at rest, counted from that end
     * @param isCertain whether a measured speed alone says so
     */
    record Found(int rows, boolean isCertain) {
        /** A record that never changes is all motion, unless its speed says that it is all rest. */
        boolean lacksOwnRest(int all, Point constants) {
            boolean standsStill =
                    isCertain || constants.optional(Quantity.SPEED.name()).orElse(1) == 0;
            return rows == 0 || (rows == all && !standsStill);
        }
    }

    /** @param measured what the record is to be the zero of */
    static Found find(Measurements record, Measurements measured, boolean atEnd) {
        int rows = record.samples().rows();
        double[] speed = fromEnd(record.column(Quantity.SPEED.name()), atEnd);
        boolean hasSpeed = Arrays.stream(speed).anyMatch(Double::isFinite);
        int still = hasSpeed ? Rest.bySpeed(speed) : rows;
        if (still == 0) {
            // A speed that never varies may be the one that was set for the run to come.
            return new Found(0, !SteadyRun.isConstant(speed));
        }
        int quiet = byClearestLoad(record, measured, still, atEnd);
        return new Found(quiet, hasSpeed && quiet == still);
    }

    /** Only the load that stands out most from the record's noise is asked, since waves hide the small ones. */
    private static int byClearestLoad(Measurements record, Measurements measured, int rows, boolean atEnd) {
        double[] probes = record.column(Quantity.PROBE);
        if (probes.length > 0 && !SteadyRun.isConstant(probes)) {
            return rows;
        }
        double[] clearest = null;
        double itsSize = 0;
        double best = -1;
        for (Binding.Column column : measured.binding().columns().values()) {
            String name = column.quantity().name();
            Binding.Column atRest = record.binding().columns().get(name);
            if (column.quantity().role() != Quantity.Role.LOAD || atRest == null || !Zero.isSameSort(column, atRest)) {
                continue;
            }
            double[] load = record.column(name);
            int looks = Math.min(LOOKS, rows);
            double[] edge = sorted(load, atEnd ? load.length - looks : 0, looks, looks);
            double[] values =
                    sorted(measured.column(name), 0, measured.samples().rows(), LOOKS);
            if (edge.length > 0 && values.length > 0) {
                double level = edge[edge.length / 2];
                double size = Math.max(values[values.length * 3 / 4] - level, level - values[values.length / 4]);
                double clarity = size / Math.max(edge[edge.length - 1] - edge[0], Double.MIN_NORMAL);
                if (clarity > best) {
                    best = clarity;
                    clearest = load;
                    itsSize = size;
                }
            }
        }
        return clearest == null ? rows : Rest.byLoad(Arrays.copyOf(fromEnd(clearest, atEnd), rows), itsSize);
    }

    /** So many of the values, evenly spread, without NaN. */
    static double[] sorted(double[] values, int from, int length, int most) {
        double[] picked = new double[Math.min(most, length)];
        Arrays.setAll(picked, i -> values[from + (int) ((long) i * length / picked.length)]);
        return Arrays.stream(picked).filter(Double::isFinite).sorted().toArray();
    }

    private static double[] fromEnd(double[] values, boolean atEnd) {
        if (!atEnd) {
            return values;
        }
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
        return reversed;
    }
}
