package org.towtank.pmm.reduction;

import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.Refusal;
import org.towtank.pmm.trial.FourierSeries;

/**
 * When, and how fast, the mechanism oscillated steadily.
 *
 * @param source the channel that this was measured from
 * @param origin a time of zero phase, at which y rises through its mean
 */
record Timing(String source, double origin, double period, Window steady) {

    /**
     * Fits one period to two trains of events, each of which comes once a period.
     *
     * @param atOrigin the train that marks zero phase
     * @param roughPeriod good enough to count the periods between two neighbours in a train
     */
    static Timing ofEvents(
            String source, List<Double> atOrigin, List<Double> others, double roughPeriod, Window steady) {
        SimpleRegression first = line(atOrigin, roughPeriod);
        SimpleRegression second = line(others, roughPeriod);
        double spread = first.getXSumSquares() + (others.isEmpty() ? 0 : second.getXSumSquares());
        double period =
                spread > 0 ? (first.getSumOfCrossProducts() + second.getSumOfCrossProducts()) / spread : roughPeriod;
        double start = atOrigin.get(0);
        double origin = atOrigin.stream()
                .mapToDouble(time -> start + Math.IEEEremainder(time - start, period))
                .average()
                .orElseThrow();
        return new Timing(source, origin, period, steady);
    }

    /** For a record with no sign of the motion: it starts at zero phase, and the load's drift in phase gives the period. */
    static Timing ofLoad(Run run, String load, Window steady) {
        var timing = new Timing(
                load, run.hasWindow() ? 0 : run.times()[0], run.entry().number("period"), steady);
        if (new WholePeriods(run, timing).count() < 2) {
            throw new Refusal(
                    "without y, psi or a trigger, two periods are needed to measure the period. Record longer.");
        }
        return timing.refined(run).refined(run).refined(run);
    }

    /** With the period at which the source's first harmonic keeps its phase from the first whole period to the last. */
    Timing refined(Run run) {
        List<FourierSeries> periods = new WholePeriods(run, this).each(run.series(source), 1);
        double lag = 0;
        for (int i = 1; i < periods.size(); i++) {
            double step = periods.get(i).risingPhase() - periods.get(i - 1).risingPhase();
            lag += Math.IEEEremainder(step / (2 * Math.PI), 1) / (periods.size() - 1);
        }
        return new Timing(source, origin, period / (1 - lag), steady);
    }

    /** How far a time is from the nearest zero phase, in periods: 0 to 0.5. */
    double offPhase(double time) {
        return Math.abs(Math.IEEEremainder((time - origin) / period, 1));
    }

    Timing over(Window window) {
        return new Timing(source, origin, period, window);
    }

    private static SimpleRegression line(List<Double> times, double roughPeriod) {
        var line = new SimpleRegression();
        double periods = 0;
        for (int i = 0; i < times.size(); i++) {
            periods += i == 0 ? 0 : Math.rint((times.get(i) - times.get(i - 1)) / roughPeriod);
            line.addData(periods, times.get(i));
        }
        return line;
    }
}
