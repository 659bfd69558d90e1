package org.towtank.pmm.trial;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.towtank.numerics.Refusal;

/**
 * A point or a run as the fit sees it: a few rows, whose squares add up to the mean square over a period. So by
 * Parseval's theorem a fit to the rows is the fit to the time series, and a run weighs as much as a point.
 */
public final class Trial {
    static final int HIGHEST_ORDER = 5;

    private static final double RMS_OF_SINE = Math.sqrt(0.5);
    private static final double LEAST_SPEED = 0.01;

    private final ReducedRun run;
    private final boolean isUsed;
    private final List<State> states;
    private final Set<Manoeuvre> tests;
    private final Map<Force, Observed> observed = new EnumMap<>(Force.class);
    private final Map<Term, double[]> terms = new EnumMap<>(Term.class);

    /**
     * The water's load, scaled.
     *
     * @param cycle at each state
     * @param variances of the rows, as far as the record itself shows them
     * @param size the root mean square of this load or of the one on the balance, whichever is larger
     */
    public record Observed(double[] cycle, double[] rows, double[] variances, double size) {}

    /** @throws Refusal if the speed, or a particular of the model that it needs, is missing */
    Trial(ReducedRun run, Hull hull, boolean isUsed) {
        this.run = run;
        this.isUsed = isUsed;
        boolean needsSpeed = !isSteady()
                || run.yawRate() != 0
                || Stream.of(Force.values()).anyMatch(force -> run.loads().containsKey(force.name()));
        if (needsSpeed && run.speed() < LEAST_SPEED) {
            throw Refusal.of("its speed is %.3g m/s. Give the carriage's speed, ahead.", run.speed());
        }
        states = Kinematics.states(run, hull);
        tests = Kinematics.tests(run, states);
        Hull.Inertia inertia =
                isSteady() && !tests.contains(Manoeuvre.YAW) ? Hull.Inertia.NONE : hull.inertia(Kinematics.yaws(run));
        for (Force force : Force.values()) {
            ReducedRun.Load measured = run.loads().get(force.name());
            ReducedRun.Load scaled = run.loads().get(force.prime());
            if (measured != null) {
                double scale = hull.scale(force);
                observed.put(force, observe(force, measured, inertia, state -> scale * state.speed() * state.speed()));
            } else if (scaled != null) {
                observed.put(force, observe(force, scaled, inertia, state -> 1));
            }
        }
    }

    public ReducedRun run() {
        return run;
    }

    /** False if the option {@code maxDrift} leaves it out. */
    public boolean isUsed() {
        return isUsed;
    }

    public boolean isSteady() {
        return run.oscillation() == null;
    }

    /** As messages call it. */
    public String title() {
        return (run.window() == null ? "Point " : "Run ") + run.name();
    }

    public List<State> states() {
        return states;
    }

    public Set<Manoeuvre> tests() {
        return tests;
    }

    /** The most advanced of its tests. */
    public Manoeuvre test() {
        return Collections.max(tests);
    }

    public boolean has(Force force) {
        return observed.containsKey(force);
    }

    public Observed observed(Force force) {
        return Objects.requireNonNull(observed.get(force));
    }

    public int rowCount() {
        return isSteady() ? 1 : 2 * HIGHEST_ORDER + 1;
    }

    public double[] rows(Term term) {
        return terms.computeIfAbsent(term, unused -> rowsOf(cycleOf(term::at)));
    }

    /** The amplitude of the first harmonic of a term; 0 if it is steady. */
    public double amplitude(Term term) {
        return isSteady() ? 0 : Math.hypot(rows(term)[1], rows(term)[2]) / RMS_OF_SINE;
    }

    public double[] cycleOf(ToDoubleFunction<State> quantity) {
        double[] cycle = new double[states.size()];
        for (int i = 0; i < cycle.length; i++) {
            cycle[i] = quantity.applyAsDouble(states.get(i));
        }
        return cycle;
    }

    private Observed observe(Force force, ReducedRun.Load load, Hull.Inertia inertia, ToDoubleFunction<State> scale) {
        double[] cycle = load.harmonics().cycle(states.size());
        double meanSquareGain = 0;
        double onBalance = 0;
        double ofWater = 0;
        for (int i = 0; i < cycle.length; i++) {
            double gain = 1 / scale.applyAsDouble(states.get(i));
            double scaled = cycle[i] * gain;
            cycle[i] = scaled + inertia.of(force, states.get(i));
            meanSquareGain += gain * gain / cycle.length;
            onBalance += scaled * scaled / cycle.length;
            ofWater += cycle[i] * cycle[i] / cycle.length;
        }
        double[] variances = new double[rowCount()];
        for (int row = 0; row < variances.length; row++) {
            variances[row] = load.noise()[FourierSeries.orderAt(row)] * meanSquareGain;
        }
        return new Observed(cycle, rowsOf(cycle), variances, Math.sqrt(Math.max(onBalance, ofWater)));
    }

    private double[] rowsOf(double[] cycle) {
        double[] rows = FourierSeries.of(cycle, isSteady() ? 0 : HIGHEST_ORDER).coefficients();
        for (int row = 1; row < rows.length; row++) {
            rows[row] *= RMS_OF_SINE;
        }
        return rows;
    }
}
