package org.towtank.files.table;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** When a column's samples were taken, in seconds from a zero that all columns of its table share. */
public sealed interface Timing {
    /** The column has no clock of its own: its rows go by the table's one time column, or by the run's rate. */
    @SuppressWarnings("ClassInitializationDeadlock") // No other code makes a ByRow.
    Timing BY_ROW = new ByRow();

    /** NaN if the file does not say. */
    double secondsAt(int sample);

    /** For a message. */
    String describe();

    /** See {@link #BY_ROW}. */
    record ByRow() implements Timing {
        @Override
        public double secondsAt(int sample) {
            return Double.NaN;
        }

        @Override
        public String describe() {
            return "no stated clock";
        }
    }

    /** Samples that follow each other without a pause, up to the next stretch's first. */
    record Stretch(int firstSample, double startSeconds) {}

    /** A constant rate. The first stretch begins at sample 0, and each further one after a pause. */
    record Steady(double rateHz, List<Stretch> stretches) implements Timing {
        public Steady(double rateHz, double startSeconds) {
            this(rateHz, List.of(new Stretch(0, startSeconds)));
        }

        @Override
        public double secondsAt(int sample) {
            int found = Collections.binarySearch(
                    stretches, new Stretch(sample, 0), Comparator.comparingInt(Stretch::firstSample));
            Stretch stretch = stretches.get(found >= 0 ? found : -found - 2);
            return stretch.startSeconds() + (sample - stretch.firstSample()) / rateHz;
        }

        @Override
        public String describe() {
            return rounded(rateHz) + " Hz from " + rounded(secondsAt(0)) + " s"
                    + (stretches.size() > 1 ? ", in " + stretches.size() + " stretches" : "");
        }
    }

    /**
     * A time for each sample.
     *
     * @param source the name of the time column that they come from
     * @param seconds NaN where a time is missing
     */
    record Stamped(String source, double[] seconds) implements Timing {
        @Override
        public double secondsAt(int sample) {
            return sample < seconds.length ? seconds[sample] : Double.NaN;
        }

        @Override
        public String describe() {
            return seconds.length + " times of " + Cells.quoted(source)
                    + (Double.isFinite(secondsAt(0)) ? " from " + rounded(secondsAt(0)) + " s" : "");
        }
    }

    /** Whether the first samples of both were taken together: to a hundredth of a step, or to 2 µs if that is more. */
    default boolean agreesWith(Timing other, int samples) {
        if (equals(other) || this instanceof ByRow || other instanceof ByRow) {
            return equals(other);
        }
        if (this instanceof Steady own
                && other instanceof Steady steady
                && Math.abs(own.rateHz() / steady.rateHz() - 1) > 1e-6) {
            return false;
        }
        double step = Math.abs(secondsAt(1) - secondsAt(0));
        double tolerance = step > 2e-4 ? step / 100 : 2e-6;
        for (int i = 0; i < samples; i++) {
            // Rates that agree to a millionth are one rate, rounded in two ways.
            double drift = this instanceof Steady own ? 1e-6 * i / own.rateHz() : 0;
            if (Math.abs(secondsAt(i) - other.secondsAt(i)) > tolerance + drift) {
                return false;
            }
        }
        return true;
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(Math.rint(value * 1e6) / 1e6)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
