package org.towtank.calibration.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.towtank.calibration.Outliers;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;
import org.towtank.numerics.units.Dimension;

/** Fits every channel's readings to all the loads, and refuses a fit that would give wrong loads. */
final class ResponseFit {
    private static final double LEAST_SIGNAL_TO_SCATTER = 10;
    private static final double MOST_CONDITION = 1e3;
    private static final double POOR_SENSITIVITY = 0.01;
    private static final double SIGNIFICANT = 5;
    private static final double FALSE_BEND = 0.01;
    /** Of the readings' span. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Loading loading;
    private final int count;
    private final boolean isCurved;
    private final double[][] design;
    private final List<LinearFit> fits;

    /** By channel: its zero, and then what multiplies each further column of the design. */
    private final List<List<Estimate>> coefficients;

    ResponseFit(Loading loading, int degree, Choices choices) {
        this.loading = loading;
        count = loading.components().size();
        isCurved = degree == 2;
        if (isCurved && count > 1) {
            throw new Refusal("A balance is fitted with a linear matrix. Remove options.degree.");
        }
        design = IntStream.range(0, loading.size()).mapToObj(this::row).toArray(double[][]::new);
        try {
            var solver = new LeastSquares(design, design[0].length);
            fits = Arrays.stream(loading.readings()).map(solver::fit).toList();
        } catch (Underdetermined tooFew) {
            throw count > 1
                    ? Refusal.of(
                            "%d points do not tell the balance's %d components apart. Load each one by itself, and add a point without load.",
                            loading.size(), count)
                    : Refusal.of(
                            "A fit of degree %d needs %d different loads, but there are %d. Measure at more loads.",
                            degree,
                            degree + 1,
                            Arrays.stream(loading.loads()[0]).distinct().count());
        }
        coefficients = IntStream.range(0, count)
                .mapToObj(channel -> choices.areHeld()
                        ? Arrays.stream(fits.get(channel).coefficients())
                                .mapToObj(Estimate::withoutUncertainty)
                                .toList()
                        : estimates(channel))
                .toList();
    }

    List<Response> responses(Evidence<?> evidence, Findings findings) {
        List<LoadRange> ranges = IntStream.range(0, count)
                .mapToObj(i -> LoadRange.of(loading, i, evidence.campaign()))
                .toList();
        if (!evidence.choices().areHeld()) {
            IntStream.range(0, count).forEach(i -> judge(i, ranges.get(i), findings));
        }
        RealMatrix gains = isCurved ? null : inverseOfSensitivities();
        List<Response> responses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int channel = i;
            Component component = loading.components().get(i);
            responses.add(new Response(
                    component,
                    Component.unitOf(component.load(), evidence).orElse(Dimension.NUMBER.si()),
                    Component.unitOf(component.reading(), evidence).orElse(Dimension.NUMBER.si()),
                    coefficient(i, 0),
                    IntStream.rangeClosed(1, count)
                            .mapToObj(j -> coefficient(channel, j))
                            .toList(),
                    gains == null
                            ? List.of()
                            : IntStream.range(0, count)
                                    .mapToObj(j -> gain(gains, channel, j))
                                    .toList(),
                    isCurved ? coefficient(0, 2) : null,
                    boxed(fits.get(i).scatter()),
                    fits.get(i).degreesOfFreedom(),
                    ranges.get(i).lowest(),
                    ranges.get(i).highest()));
        }
        return responses;
    }

    /** The points that any channel's fit does not bear out. */
    boolean[] suspects() {
        double[] leverages = Arrays.stream(design)
                .mapToDouble(fits.get(0).design()::leverage)
                .toArray();
        boolean[] suspects = new boolean[loading.size()];
        for (int i = 0; i < count; i++) {
            boolean[] own = Outliers.among(fits.get(i), leverages, NEGLIGIBLE * signal(i), count);
            IntStream.range(0, own.length).forEach(point -> suspects[point] |= own[point]);
        }
        return suspects;
    }

    private void judge(int channel, LoadRange range, Findings findings) {
        String reading = loading.components().get(channel).reading();
        double scatter = scatter(channel);
        double rounding = 1e-12 * Math.abs(loading.readings()[channel][0]);
        if (signal(channel) <= LEAST_SIGNAL_TO_SCATTER * scatter + rounding) {
            throw Refusal.of(
                    "Over the load span of %.4g, %s changes by %.3g, which is under %.0f times its scatter of %.3g (point %s is furthest off). Apply larger loads, and check the wiring and that point.",
                    loading.span(channel),
                    reading,
                    signal(channel),
                    LEAST_SIGNAL_TO_SCATTER,
                    scatter,
                    furthestOff(channel));
        }
        double[] b = fits.get(channel).coefficients();
        if (isCurved) {
            double turn = -b[1] / (2 * b[2]);
            if (turn >= Math.min(range.lowest(), loading.lowest(0))
                    && turn <= Math.max(range.highest(), loading.highest(0))) {
                throw Refusal.of(
                        "The parabola turns at a load of %.4g, within the range, so one reading would mean two loads. Check for overload, or narrow the range.",
                        turn);
            }
            return;
        }
        Double uncertainty = coefficient(channel, channel + 1).uncertainty();
        if (uncertainty == null) {
            findings.warn(
                    WarningCodes.NO_CHECK, "No point is left over to check the fit. Add one to learn its uncertainty.");
        } else if (uncertainty > POOR_SENSITIVITY * Math.abs(b[channel + 1])) {
            findings.warn(
                    WarningCodes.POOR_FIT,
                    "The slope of %s is uncertain by %.1f %%. Add points, or apply larger loads.",
                    reading,
                    100 * uncertainty / Math.abs(b[channel + 1]));
        }
        if (count == 1) {
            warnOfCurvature(findings);
        }
    }

    private void warnOfCurvature(Findings findings) {
        try {
            LinearFit parabola = LeastSquares.polynomial(loading.loads()[0], loading.readings()[0], 2);
            Estimate b2 = parabola.coefficient(2);
            double sag = Math.abs(b2.value()) * loading.span(0) * loading.span(0) / 4 / signal(0);
            if (parabola.degreesOfFreedom() > 1
                    && b2.uncertainty() != null
                    && Math.abs(b2.value()) > significant(parabola.degreesOfFreedom()) * b2.uncertainty()
                    && sag > NEGLIGIBLE) {
                findings.warn(
                        WarningCodes.NONLINEAR,
                        "The readings bend by %.2f %% of their span. Consider options.degree: 2.",
                        100 * sag);
            }
        } catch (Underdetermined twoLoads) {
            // Two loads cannot show a bend.
        }
    }

    /** Few points know their own scatter so poorly that noise often reaches five times it. */
    private static double significant(int freedom) {
        return Math.max(SIGNIFICANT, new TDistribution(freedom).inverseCumulativeProbability(1 - FALSE_BEND / 2));
    }

    /** Inverted with rows and columns scaled to their spans, since newtons, newton-metres and volts differ in size. */
    private RealMatrix inverseOfSensitivities() {
        RealMatrix scaled = MatrixUtils.createRealMatrix(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                scaled.setEntry(i, j, fits.get(i).coefficients()[j + 1] * loading.span(j) / signal(i));
            }
        }
        if (new SingularValueDecomposition(scaled).getInverseConditionNumber() < 1 / MOST_CONDITION) {
            throw new Refusal(
                    "The balance's channels answer alike, so their readings cannot be told apart into loads. Check that no two columns hold one signal.");
        }
        RealMatrix inverse = new QRDecomposition(scaled).getSolver().getInverse();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                inverse.multiplyEntry(i, j, loading.span(i) / signal(j));
            }
        }
        return inverse;
    }

    /** With G = B⁻¹, dG = −G·dB·G; the channels' errors are taken as independent. */
    private Estimate gain(RealMatrix gains, int load, int reading) {
        double[] slopes = new double[count * count];
        List<Estimate> sensitivities = new ArrayList<>();
        for (int channel = 0; channel < count; channel++) {
            for (int loaded = 0; loaded < count; loaded++) {
                slopes[sensitivities.size()] = -gains.getEntry(load, channel) * gains.getEntry(loaded, reading);
                sensitivities.add(coefficient(channel, loaded + 1));
            }
        }
        return Estimate.combined(gains.getEntry(load, reading), slopes, sensitivities);
    }

    private Estimate coefficient(int channel, int index) {
        return coefficients.get(channel).get(index);
    }

    private List<Estimate> estimates(int channel) {
        LinearFit fit = fits.get(channel);
        return loading.noise(channel)
                .filter(any -> fit.degreesOfFreedom() == 0)
                .map(noise -> ChannelErrors.ofRuns(design, fit, noise))
                .orElseGet(() -> ChannelErrors.ofScatter(design, fit));
    }

    /** With no point to spare, the noise within the runs is all there is to go by. */
    private double scatter(int channel) {
        return fits.get(channel)
                .scatter()
                .orElseGet(
                        () -> loading.noise(channel).map(Estimate::uncertainty).orElse(0.0));
    }

    /** The span of a channel's fitted readings. */
    private double signal(int channel) {
        var fitted =
                Arrays.stream(design).mapToDouble(fits.get(channel)::valueAt).summaryStatistics();
        return fitted.getMax() - fitted.getMin();
    }

    private String furthestOff(int channel) {
        double[] residuals = fits.get(channel).residuals();
        return loading.ids()
                .get(IntStream.range(0, residuals.length)
                        .reduce((a, b) -> Math.abs(residuals[b]) > Math.abs(residuals[a]) ? b : a)
                        .orElseThrow());
    }

    private double[] row(int point) {
        if (isCurved) {
            return LeastSquares.powers(loading.loads()[0][point], 2);
        }
        return IntStream.rangeClosed(0, count)
                .mapToDouble(j -> j == 0 ? 1 : loading.loads()[j - 1][point])
                .toArray();
    }

    private static @Nullable Double boxed(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : null;
    }
}
