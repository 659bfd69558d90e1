package org.towtank.pmm.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.pmm.fit.ForceFit;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.FourierSeries;
import org.towtank.pmm.trial.Hull;
import org.towtank.pmm.trial.Kinematics;
import org.towtank.pmm.trial.Manoeuvre;
import org.towtank.pmm.trial.State;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Trial;

/**
 * Plots the Fourier coefficients of the water's scaled loads against the motion's amplitude, as in the paper's figures 8
 * and 9. A bad run shows there as a point off its curve.
 */
public final class AmplitudePlots {
    private static final int HIGHEST_ORDER = 3;
    /** In the order of {@link FourierSeries#coefficients}. */
    private static final List<String> NAMES = List.of("mean", "cos1", "sin1", "cos2", "sin2", "cos3", "sin3");

    private static final List<String> EVEN = List.of("mean", "sin2", "cos2");
    private static final List<String> ODD = List.of("sin1", "cos1", "sin3", "cos3");
    private static final List<String> WITH_DRIFT = List.of("mean", "sin1", "cos1", "sin2", "cos2");

    private static final int CURVE_POINTS = 13;
    private static final int MOST_CURVES = 6;
    private static final int MOST_RUNS = 100;
    private static final double SAME_SHARE = 0.02;
    private static final double SAME_ANGLE = Math.toRadians(0.5);

    private AmplitudePlots() {}

    public static void report(Map<Force, ForceFit> fits, Hull hull, Findings findings) {
        for (Manoeuvre test : Manoeuvre.values()) {
            for (ForceFit fit : fits.values()) {
                List<Trial> runs = PmmPlots.shown(PmmPlots.runsOf(test, fit), fit, MOST_RUNS);
                if (!runs.isEmpty()) {
                    findings.plot(plot(test, fit, runs, hull));
                }
            }
        }
    }

    /** The fit along the amplitudes of runs that differ in nothing else. */
    private record Curve(double[] amplitudes, List<FourierSeries> loads) {
        double[] coefficient(int index) {
            return loads.stream()
                    .mapToDouble(load -> load.coefficients()[index])
                    .toArray();
        }
    }

    private static Plot plot(Manoeuvre test, ForceFit fit, List<Trial> runs, Hull hull) {
        Force force = fit.force();
        Term motion = runs.stream().anyMatch(run -> Kinematics.yaws(run.run())) ? Term.R : Term.V;
        var measured = new Curve(
                PmmPlots.each(runs, run -> run.amplitude(motion)),
                runs.stream()
                        .map(run -> FourierSeries.of(run.observed(force).cycle(), HIGHEST_ORDER))
                        .toList());
        List<Curve> fitted = largestOfEachFamily(runs, motion).stream()
                .map(run -> curve(run, motion, fit, hull))
                .toList();
        // By symmetry, pure sway and yaw give X only even harmonics, and Y and N only odd ones.
        boolean isPure = test == Manoeuvre.SWAY || test == Manoeuvre.YAW;
        List<Plot.Series> series = new ArrayList<>();
        for (String name : !isPure ? WITH_DRIFT : force == Force.X ? EVEN : ODD) {
            int index = NAMES.indexOf(name);
            series.add(Plot.Series.points(name, measured.amplitudes, measured.coefficient(index))
                    .labelled(PmmPlots.names(runs)));
            fitted.forEach(curve -> series.add(Plot.Series.line(name, curve.amplitudes, curve.coefficient(index))));
        }
        return Plot.of(
                test.label().replace(' ', '-') + "-harmonics-" + force,
                "Fourier coefficients of " + force.prime() + " in " + test.label(),
                new Plot.Axis("amplitude of " + (motion == Term.R ? "r'" : "v'"), ""),
                new Plot.Axis(force.prime(), ""),
                series);
    }

    private static List<Trial> largestOfEachFamily(List<Trial> runs, Term motion) {
        List<Trial> largest = new ArrayList<>();
        for (Trial run : runs.stream()
                .sorted(Comparator.comparingDouble(each -> -each.amplitude(motion)))
                .toList()) {
            if (largest.size() < MOST_CURVES && largest.stream().noneMatch(other -> areAlike(run, other))) {
                largest.add(run);
            }
        }
        return largest;
    }

    /** Scaled, the speed and the period enter only by the distance that is run in a period. */
    private static boolean areAlike(Trial one, Trial other) {
        return Math.abs(wavelength(one) / wavelength(other) - 1) < SAME_SHARE
                && Math.abs(one.run().heading().mean() - other.run().heading().mean()) < SAME_ANGLE
                && Math.abs(one.run().rudder() - other.run().rudder()) < SAME_ANGLE;
    }

    private static double wavelength(Trial run) {
        return run.run().speed()
                * Objects.requireNonNull(run.run().oscillation()).period();
    }

    private static Curve curve(Trial largest, Term motion, ForceFit fit, Hull hull) {
        List<List<State>> cycles = IntStream.range(0, CURVE_POINTS)
                .mapToObj(i -> Kinematics.statesAtShare(largest.run(), i / (CURVE_POINTS - 1.0), hull))
                .toList();
        return new Curve(
                cycles.stream()
                        .mapToDouble(cycle -> series(cycle, motion::at).amplitude())
                        .toArray(),
                cycles.stream().map(cycle -> series(cycle, fit::at)).toList());
    }

    private static FourierSeries series(List<State> cycle, ToDoubleFunction<State> quantity) {
        return FourierSeries.of(cycle.stream().mapToDouble(quantity).toArray(), HIGHEST_ORDER);
    }
}
