package org.towtank.pmm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.pmm.trial.PmmKind;

/** A record of a mechanism at work, with whatever faults a test gives it. Angles are in degrees. */
final class SimulatedRun {
    static final double SPEED = 1.2;
    static final double NOMINAL_PERIOD = 8;

    private static final double FLAG_WIDTH = 0.012;

    final String test;
    final double amplitude;
    String name;
    double drift;
    double period = 8.013;
    /** How far the heading lags where it should be. */
    double phaseError;
    /** By how many seconds the loads are recorded late. */
    double loadDelay;
    /** The record's start; the mechanism is at zero phase at time zero. */
    double from;

    double to = 26;
    double rate = 25;
    /** The mechanism's amplitude in time, as a share of the full one. */
    DoubleUnaryOperator envelope = t -> 1;
    /** The distance that the carriage has covered. */
    DoubleUnaryOperator carriage = t -> SPEED * t;

    final Map<String, double[]> columns = new LinkedHashMap<>();
    final ObjectNode keys = Json.object();
    double[] times = {};

    private SimulatedRun(String test, double amplitude) {
        this.test = test;
        this.amplitude = amplitude;
        name = test + "-" + amplitude;
    }

    static SimulatedRun sway(double amplitude) {
        return new SimulatedRun("sway", amplitude);
    }

    static SimulatedRun yaw(double amplitude, double drift) {
        var run = new SimulatedRun("yaw", amplitude);
        run.drift = drift;
        run.name += drift == 0 ? "" : "-" + drift;
        return run;
    }

    static SimulatedRun drift(double angle) {
        var run = new SimulatedRun("drift", 0);
        run.drift = angle;
        run.name = "drift-" + angle;
        return run;
    }

    /** A smooth step from 0 to 1. */
    static double ramp(double t, double from, double to) {
        return 0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, (t - from) / (to - from))));
    }

    SimulatedRun with(Consumer<SimulatedRun> change) {
        change.accept(this);
        return this;
    }

    /** Fills the columns, without noise, and the keys. */
    SimulatedRun towing(SimulatedHull hull) {
        times = IntStream.rangeClosed(0, (int) ((to - from) * rate))
                .mapToDouble(i -> from + i / rate)
                .toArray();
        double[][] loads = Arrays.stream(times)
                .mapToObj(t -> hull.loads(this::pose, t - loadDelay, 0))
                .toArray(double[][]::new);
        for (String force : List.of("X", "Y", "N")) {
            int index = "XYN".indexOf(force);
            columns.put(
                    force, Arrays.stream(loads).mapToDouble(load -> load[index]).toArray());
        }
        record("y", t -> pose(t).y());
        record("psi", t -> pose(t).psi());
        record("speed", t -> (carriage.applyAsDouble(t + 0.001) - carriage.applyAsDouble(t - 0.001)) / 0.002);
        // The switch's output takes two samples to change, so that its edges can be found between them.
        double blur = 2 * amplitude * 2 * Math.PI / period / rate;
        double width = Math.max(FLAG_WIDTH, 1.5 * blur);
        record(
                "trigger",
                t -> 5 * Math.max(0, Math.min(1, 0.5 + Math.min(pose(t).y(), width - pose(t).y()) / (blur + 1e-9))));
        keys.put("test", test).put("speed", SPEED).put("drift", drift);
        if (amplitude > 0) {
            keys.put("amplitude", amplitude).put("period", NOMINAL_PERIOD);
        }
        return this;
    }

    void record(String column, DoubleUnaryOperator ofTime) {
        columns.put(column, Arrays.stream(times).map(ofTime).toArray());
    }

    void change(String column, DoubleBinaryOperator ofTimeAndValue) {
        double[] values = columns.get(column);
        columns.put(
                column,
                IntStream.range(0, times.length)
                        .mapToDouble(i -> ofTimeAndValue.applyAsDouble(times[i], values[i]))
                        .toArray());
    }

    SimulatedRun without(String... channels) {
        columns.keySet().removeAll(List.of(channels));
        return this;
    }

    /** Drops the samples between two times. */
    SimulatedRun losing(double start, double end) {
        int[] kept = IntStream.range(0, times.length)
                .filter(i -> times[i] <= start || times[i] >= end)
                .toArray();
        UnaryOperator<double[]> pick =
                all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
        columns.replaceAll((column, values) -> pick.apply(values));
        times = pick.apply(times);
        return this;
    }

    /** A copy with white noise: of this many N or N·m on the loads, and a good encoder's on the motion. */
    SimulatedRun noisy(Random random, double loadNoise) {
        var copy = new SimulatedRun(test, amplitude);
        copy.name = name;
        copy.rate = rate;
        copy.times = times;
        copy.keys.setAll(keys);
        copy.columns.putAll(columns);
        Map<String, Double> noises = Map.of("y", 1e-4, "psi", 1e-4, "speed", 1e-4, "trigger", 0.05);
        for (String column : columns.keySet()) {
            copy.change(column, (t, value) -> value + noises.getOrDefault(column, loadNoise) * random.nextGaussian());
        }
        return copy;
    }

    Run toRun(Settings campaign, Consumer<Warning> warnings) {
        List<Window> gaps = IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] > 1.9 / rate)
                .mapToObj(i -> new Window(times[i - 1], times[i]))
                .toList();
        Settings entry = Settings.of(keys);
        Point constants = PointTables.constants(name, entry, PmmKind.KIND.quantities());
        return new Run(name, times, 1 / rate, gaps, columns, constants, entry, campaign, warnings);
    }

    private SimulatedHull.Pose pose(double t) {
        double omega = 2 * Math.PI / period;
        double size = amplitude * envelope.applyAsDouble(t);
        double slope = test.equals("yaw") ? size * omega / SPEED * Math.cos(omega * t - Math.toRadians(phaseError)) : 0;
        return new SimulatedHull.Pose(
                carriage.applyAsDouble(t), size * Math.sin(omega * t), Math.toRadians(drift) + Math.atan(slope));
    }
}
