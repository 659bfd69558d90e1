package org.towtank.pmm.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.Refusal;
import org.towtank.pmm.trial.FourierSeries;

/** The whole periods of a run that are analysed, and the harmonics of any channel over them. */
final class WholePeriods {
    private static final int BINS = FourierSeries.FINEST_PHASES;
    /** A gap up to this share of a period is bridged by a straight line. */
    private static final double BRIDGED = 0.02;
    /** A record that was stopped by the trigger ends just short of its last period. */
    private static final double OVERHANG_IN_STEPS = 2.5;
    /** An order keeps its own variance if that is so many times the one of all orders together. */
    private static final double STANDS_OUT = 4;

    private final Run run;
    private final Timing timing;
    private final double from;
    private final int count;
    private final boolean[] missing;

    WholePeriods(Run run, Timing timing) {
        this.run = run;
        this.timing = timing;
        double period = timing.period();
        Window steady = timing.steady();
        double slack = Math.min(OVERHANG_IN_STEPS * run.step(), 0.1 * period);
        count = (int) ((steady.duration() + slack) / period);
        if (count < 1) {
            throw Refusal.of(
                    "its steady part, %.2f s, is shorter than the period of %.2f s. Record longer, or widen the \"window\".",
                    steady.duration(), period);
        }
        double zeroPhase = timing.origin() + period * Math.ceil((steady.from() - slack - timing.origin()) / period);
        from = zeroPhase + count * period <= steady.to() + slack ? Math.max(zeroPhase, steady.from()) : steady.from();
        missing = new boolean[count * BINS];
        run.gaps().forEach(this::markMissing);
        markMissing(new Window(run.extent().to(), from + count * period));
    }

    Timing timing() {
        return timing;
    }

    int count() {
        return count;
    }

    Window window() {
        return new Window(
                from, Math.min(from + count * timing.period(), run.extent().to()));
    }

    /** One series for each period, with phase zero at the timing's origin. */
    List<FourierSeries> each(double[] channel, int order) {
        double period = timing.period();
        double[] bins = new LinearInterpolant(run.times(), channel).means(from, period / BINS, count * BINS);
        fillMissing(bins);
        double originPhase = 2 * Math.PI * ((timing.origin() - from) / period - 0.5 / BINS);
        List<FourierSeries> periods = new ArrayList<>();
        for (int start = 0; start < bins.length; start += BINS) {
            double[] coefficients = FourierSeries.of(Arrays.copyOfRange(bins, start, start + BINS), order)
                    .coefficients();
            for (int i = 1; i < coefficients.length; i++) {
                coefficients[i] /= gain(FourierSeries.orderAt(i));
            }
            periods.add(new FourierSeries(coefficients).countedFrom(originPhase));
        }
        return periods;
    }

    FourierSeries of(double[] channel, int order) {
        return mean(each(channel, order));
    }

    static FourierSeries mean(List<FourierSeries> periods) {
        double[] mean = new double[periods.get(0).coefficients().length];
        for (FourierSeries period : periods) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += period.coefficients()[i] / periods.size();
            }
        }
        return new FourierSeries(mean);
    }

    /**
     * Per order, the mean square that noise adds to the periods' mean in each coefficient; zeros for a single period. A
     * few periods say little about one order, so the orders are pooled, as for white noise, but for any that stands out.
     */
    static double[] noise(List<FourierSeries> periods) {
        double[] mean = mean(periods).coefficients();
        int count = periods.size();
        double[] byOrder = new double[FourierSeries.orderAt(mean.length - 1) + 1];
        if (count < 2) {
            return byOrder;
        }
        for (FourierSeries period : periods) {
            for (int i = 0; i < mean.length; i++) {
                double deviation = period.coefficients()[i] - mean[i];
                byOrder[FourierSeries.orderAt(i)] +=
                        (i == 0 ? 1 : 0.25) * deviation * deviation / (count * (count - 1.0));
            }
        }
        double pooled = StatUtils.mean(byOrder, 2, byOrder.length - 2);
        return Arrays.stream(byOrder)
                .map(own -> own > STANDS_OUT * pooled ? own : pooled)
                .toArray();
    }

    /** What joining the samples by lines, and averaging over a bin, leave of a harmonic. */
    private double gain(int order) {
        double perSample = sinc(Math.min(0.5, order * run.step() / timing.period()));
        return perSample * perSample * sinc((double) order / BINS);
    }

    private static double sinc(double cycles) {
        return Math.sin(Math.PI * cycles) / (Math.PI * cycles);
    }

    private void markMissing(Window gap) {
        if (gap.duration() > BRIDGED * timing.period()) {
            double width = timing.period() / BINS;
            int first = (int) Math.max(0, Math.floor((gap.from() - from) / width));
            int end = (int) Math.min(missing.length, Math.ceil((gap.to() - from) / width));
            if (first < end) {
                Arrays.fill(missing, first, end, true);
            }
        }
    }

    /** What a gap hides is taken from the same phase of the other periods. */
    private void fillMissing(double[] bins) {
        for (int phase = 0; phase < BINS; phase++) {
            double sum = 0;
            int present = 0;
            for (int bin = phase; bin < bins.length; bin += BINS) {
                sum += missing[bin] ? 0 : bins[bin];
                present += missing[bin] ? 0 : 1;
            }
            if (present == 0) {
                throw Refusal.of(
                        "samples are missing near %.2f s, and no other period fills the gap. Repeat the run.",
                        from + phase * timing.period() / BINS);
            }
            for (int bin = phase; bin < bins.length; bin += BINS) {
                bins[bin] = missing[bin] ? sum / present : bins[bin];
            }
        }
    }
}
