package org.towtank.pmm.reduction;

import static org.towtank.pmm.trial.PmmKind.DRIFT;
import static org.towtank.pmm.trial.PmmKind.HEADING;
import static org.towtank.pmm.trial.PmmKind.RUDDER;
import static org.towtank.pmm.trial.PmmKind.SPEED;
import static org.towtank.pmm.trial.PmmKind.SWAY;
import static org.towtank.pmm.trial.PmmKind.TRIGGER;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.LowPass;
import org.towtank.numerics.Refusal;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.FourierSeries;
import org.towtank.pmm.trial.Kinematics;
import org.towtank.pmm.trial.PmmWarnings;
import org.towtank.pmm.trial.ReducedRun;
import org.towtank.pmm.trial.Unmoved;

/** Reduces a run's samples to the harmonics of its motion and loads. */
public final class RunReduction {
    private static final double LEAST_SWAY = 0.002;
    private static final double LEAST_YAW = Math.toRadians(0.25);
    /** A steady run may shake by so many times those, and is still averaged. */
    private static final double LEEWAY_IN_STEADY_RUN = 4;

    private static final double TRIGGER_MISMATCH = 0.02;
    private static final double UNSTEADY_LOAD = 0.1;
    private static final int HEADING_ORDER = 5;
    private static final int FEWEST_SAMPLES_PER_PERIOD = 16;

    private final Run run;
    private final String test;
    private final StatedMotion stated;

    private RunReduction(Run run) {
        this.run = run;
        test = run.entry().optionalText("test").orElse("");
        stated = new StatedMotion(run);
    }

    public static ReducedRun of(Run run) {
        return new RunReduction(run).reduce();
    }

    private ReducedRun reduce() {
        if (test.equals("drift")) {
            return steady();
        }
        Window underWay = SteadyRun.windowOf(run);
        // Without y or a trigger, a load may have to time the run.
        Stream<String> clocks = run.isRecorded(SWAY) || run.isRecorded(TRIGGER)
                ? Stream.of(SWAY, HEADING, TRIGGER)
                : run.recorded().keySet().stream();
        return Unmoved.reuse(
                        run.choices(),
                        "timing",
                        () -> timing(underWay),
                        run.times(),
                        underWay,
                        run.entry().optionalNumber("period"),
                        clocks.filter(run::isRecorded).map(run::series).toArray())
                .map(this::oscillating)
                .orElseGet(this::steady);
    }

    /** Empty for a steady run. */
    private Optional<Timing> timing(Window underWay) {
        Optional<Swings> swings = swings(underWay, 1, Swings::oscillates);
        boolean isMeantToOscillate =
                !test.isEmpty() || run.entry().optionalNumber("amplitude").orElse(0) > 0;
        return swings.isEmpty() && !isMeantToOscillate
                ? Optional.empty()
                : Optional.of(timing(underWay, swings.map(this::motionTiming).orElse(null)));
    }

    private ReducedRun steady() {
        SteadyRun steady = SteadyRun.of(run);
        if (!run.choices().areHeld()
                && swings(steady.window(), LEEWAY_IN_STEADY_RUN, Swings::moves).isPresent()) {
            throw new Refusal(
                    "y or psi changes in what is taken as a steady run. Set its \"window\", or its \"test\" to sway or yaw.");
        }
        Point point = steady.point();
        double set = point.optional(DRIFT).orElse(0);
        double drift = point.has(HEADING) ? stated.drift(point.value(HEADING), point.optional(DRIFT)) : set;
        return ReducedRun.steady(point, drift, steady.window(), steady.uncertainties());
    }

    /** The swings of y or, failing that, of psi. */
    private Optional<Swings> swings(Window range, double leeway, Predicate<Swings> wanted) {
        return Stream.of(SWAY, HEADING)
                .filter(run::isRecorded)
                .map(channel ->
                        new Swings(run, channel, range, leeway * (channel.equals(SWAY) ? LEAST_SWAY : LEAST_YAW)))
                .filter(wanted)
                .findFirst();
    }

    private Timing motionTiming(Swings swings) {
        Timing timing = swings.timing();
        // In pure yaw the heading is at its peak at zero phase.
        double lag = timing.source().equals(HEADING) ? timing.period() / 4 : 0;
        return new Timing(
                timing.source(),
                timing.origin() + lag,
                timing.period(),
                run.hasWindow() ? run.extent() : timing.steady());
    }

    private Timing timing(Window underWay, @Nullable Timing motion) {
        if (run.isRecorded(TRIGGER)) {
            Optional<Timing> triggered = new Trigger(run)
                    .timing(motion == null ? underWay : motion.steady(), motion)
                    .filter(found ->
                            motion == null || Math.abs(found.period() / motion.period() - 1) < TRIGGER_MISMATCH);
            if (triggered.isPresent()) {
                return run.hasWindow() ? triggered.get().over(run.extent()) : triggered.get();
            }
            if (motion != null) {
                run.warn(
                        PmmWarnings.TRIGGER_UNUSABLE,
                        "the trigger does not pulse twice in each period, so the period is taken from %s. Check the switch.",
                        motion.source());
            }
        }
        if (motion != null) {
            return motion.refined(run);
        }
        if (run.isRecorded(SWAY) || run.isRecorded(TRIGGER)) {
            throw new Refusal(
                    "neither its motion nor a trigger shows a whole period. Record at least two, and check those channels.");
        }
        run.warn(
                PmmWarnings.ASSUMED_PHASE,
                "nothing in it shows the mechanism's phase, so it is taken to start at zero phase. Record y or the trigger.");
        return Timing.ofLoad(
                run,
                loadColumns()
                        .filter(column -> !column.startsWith("X"))
                        .findFirst()
                        .orElse("Y"),
                underWay);
    }

    private ReducedRun oscillating(Timing timing) {
        double period = timing.period();
        if (period < FEWEST_SAMPLES_PER_PERIOD * run.step()) {
            throw Refusal.of(
                    "it has only %.1f samples in a period. Record at least %d.",
                    period / run.step(), FEWEST_SAMPLES_PER_PERIOD);
        }
        var periods = new WholePeriods(run, timing);
        double speed = mean(periods, SPEED).orElse(0);
        FourierSeries sway = run.isRecorded(SWAY)
                ? harmonics(periods, SWAY, 1)
                : new FourierSeries(new double[] {0, 0, run.entry().number("amplitude")});
        double zeroPhase = sway.amplitude() > LEAST_SWAY ? sway.risingPhase() : 0;
        var oscillation = new ReducedRun.Oscillation(sway.amplitude(), period, periods.count(), timing.source());
        stated.compare("amplitude", oscillation.amplitude(), "m");
        stated.compare("period", period, "s");
        FourierSeries heading;
        if (run.isRecorded(HEADING)) {
            FourierSeries measured = harmonics(periods, HEADING, HEADING_ORDER).countedFrom(zeroPhase);
            heading = measured.plus(stated.drift(measured.mean(), mean(periods, DRIFT)) - measured.mean());
        } else {
            heading = nominalHeading(oscillation, speed)
                    .plus(mean(periods, DRIFT).orElse(run.stated(HEADING).orElse(0)));
        }
        if (!run.isRecorded(SWAY) || (!run.isRecorded(HEADING) && test.equals("yaw"))) {
            run.warn(
                    PmmWarnings.NOMINAL_MOTION,
                    "%s is not recorded, so the mechanism is taken to be exact.",
                    run.isRecorded(SWAY) ? HEADING : SWAY);
        }
        var reduced = new ReducedRun(
                run.name(),
                periods.window(),
                speed,
                0,
                mean(periods, RUDDER).orElse(0),
                heading,
                loads(periods, zeroPhase, period),
                oscillation);
        stated.compareTest(reduced);
        return reduced;
    }

    private Map<String, ReducedRun.Load> loads(WholePeriods periods, double zeroPhase, double period) {
        UnaryOperator<double[]> filter = filter(period);
        Map<String, ReducedRun.Load> loads = new LinkedHashMap<>();
        loadColumns().forEach(column -> {
            List<FourierSeries> each = Unmoved.reuse(
                    run.choices(),
                    column,
                    () -> periods.each(filter.apply(run.series(column)), FourierSeries.HIGHEST_ORDER),
                    run.series(column),
                    run.times(),
                    periods.timing(),
                    run.campaign().optionalNumber("options.lowPass"));
            FourierSeries mean = WholePeriods.mean(each);
            double[] noise = WholePeriods.noise(each);
            double scatter = Math.sqrt(4 * noise[1] * each.size()) / mean.amplitude();
            if (column.startsWith("Y") && scatter > UNSTEADY_LOAD && noise[1] > 10 * noise[noise.length - 1]) {
                run.warn(
                        PmmWarnings.UNSTEADY,
                        "%s differs by %.0f %% from period to period. Set its \"window\" to the steady part.",
                        column,
                        100 * scatter);
            }
            loads.put(column, new ReducedRun.Load(mean.countedFrom(zeroPhase), noise));
        });
        return loads;
    }

    private Stream<String> loadColumns() {
        return Stream.of(Force.values())
                .flatMap(force -> force.columnAmong(run.recorded().keySet()).stream());
    }

    private UnaryOperator<double[]> filter(double period) {
        double cutoff = run.campaign().optionalNumber("options.lowPass").orElse(Double.POSITIVE_INFINITY);
        if (cutoff * run.step() >= 0.5) {
            return UnaryOperator.identity();
        }
        if (cutoff * period < 6) {
            run.warn(
                    PmmWarnings.LOW_CUTOFF,
                    "the filter at %s Hz weakens the loads' own harmonics. Raise \"lowPass\" above %.2g Hz.",
                    cutoff,
                    6 / period);
        }
        var lowPass = new LowPass(cutoff, run.step());
        int[] ends = IntStream.concat(
                        run.gaps().stream()
                                .filter(gap -> gap.duration() * cutoff > 0.1)
                                .mapToInt(gap -> run.indexAt(gap.to())),
                        IntStream.of(run.size()))
                .toArray();
        return series -> {
            double[] filtered = new double[series.length];
            int start = 0;
            for (int end : ends) {
                System.arraycopy(
                        lowPass.apply(Arrays.copyOfRange(series, start, end)), 0, filtered, start, end - start);
                start = end;
            }
            return filtered;
        };
    }

    /** ψ = atan((aω/U0)·cos θ) keeps the model tangent to its path. */
    private FourierSeries nominalHeading(ReducedRun.Oscillation oscillation, double speed) {
        if (test.isEmpty()) {
            throw new Refusal("without psi, it could be sway or yaw. Give its \"test\".");
        }
        if (test.equals("sway")) {
            return FourierSeries.constant(0);
        }
        double[] swayRate = new FourierSeries(new double[] {0, oscillation.amplitude() * oscillation.omega(), 0})
                .cycle(Kinematics.PHASES);
        return FourierSeries.of(
                Arrays.stream(swayRate).map(rate -> Math.atan2(rate, speed)).toArray(), HEADING_ORDER);
    }

    private OptionalDouble mean(WholePeriods periods, String quantity) {
        return run.isRecorded(quantity)
                ? OptionalDouble.of(harmonics(periods, quantity, 0).mean())
                : run.stated(quantity);
    }

    private FourierSeries harmonics(WholePeriods periods, String channel, int order) {
        return Unmoved.reuse(
                run.choices(),
                channel,
                () -> periods.of(run.series(channel), order),
                run.series(channel),
                run.times(),
                periods.timing());
    }
}
