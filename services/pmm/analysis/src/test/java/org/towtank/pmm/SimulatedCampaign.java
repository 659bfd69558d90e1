package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Warning;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.PmmKind;
import org.towtank.pmm.trial.ReducedRun;

/** Points and runs of a simulated hull, analysed in memory. */
final class SimulatedCampaign {
    final SimulatedHull hull;
    final ObjectNode keys = Json.object();
    final List<Point> points = new ArrayList<>();
    final List<SimulatedRun> runs = new ArrayList<>();
    private double speed = SimulatedRun.SPEED;

    SimulatedCampaign(SimulatedHull hull) {
        this.hull = hull;
        keys.putObject("model")
                .put("length", SimulatedHull.LENGTH)
                .put("mass", hull.mass())
                .put("yawInertia", hull.yawInertia())
                .put("xG", SimulatedHull.XG);
        keys.putObject("options");
        keys.putObject("water").put("density", SimulatedHull.DENSITY);
    }

    SimulatedCampaign option(String key, String value) {
        keys.withObjectProperty("options").put(key, value);
        return this;
    }

    SimulatedCampaign drifts(double... angles) {
        for (double angle : angles) {
            point(angle, 0, 0);
        }
        return this;
    }

    SimulatedCampaign rudders(double... angles) {
        for (double angle : angles) {
            point(0, 0, angle);
        }
        return this;
    }

    /** For the points that are added from now on. */
    SimulatedCampaign atSpeed(double metresPerSecond) {
        speed = metresPerSecond;
        return this;
    }

    /** On a straight course or a rotating arm; in degrees and degrees per second. */
    SimulatedCampaign point(double drift, double yawRate, double rudder) {
        double r = Math.toRadians(yawRate);
        double[] loads = hull.loads(
                t -> new SimulatedHull.Pose(
                        r == 0 ? speed * t : speed / r * Math.sin(r * t),
                        r == 0 ? 0 : speed / r * (1 - Math.cos(r * t)),
                        Math.toRadians(drift) + r * t),
                0,
                Math.toRadians(rudder));
        Map<String, Double> values = new HashMap<>(Map.of("X", loads[0], "Y", loads[1], "N", loads[2]));
        values.putAll(Map.of("speed", speed, "drift", Math.toRadians(drift), "r", r, "rudder", Math.toRadians(rudder)));
        points.add(new Point("table#" + (points.size() + 1), values, Map.of()));
        return this;
    }

    SimulatedCampaign with(SimulatedRun... more) {
        for (SimulatedRun run : more) {
            runs.add(run.times.length == 0 ? run.towing(hull) : run);
        }
        return this;
    }

    /** Five amplitudes each of sway and yaw, and two runs of yaw with drift. */
    SimulatedCampaign withProgramme() {
        for (double amplitude : new double[] {0.1, 0.2, 0.3, 0.4, 0.5}) {
            with(SimulatedRun.sway(amplitude), SimulatedRun.yaw(amplitude, 0));
        }
        return with(SimulatedRun.yaw(0.4, 6), SimulatedRun.yaw(0.3, -12));
    }

    /** A copy with noise, in N or N·m, on each point and on each sample. */
    SimulatedCampaign noisy(Random random, double onPoints, double onSamples) {
        var copy = new SimulatedCampaign(hull);
        copy.keys.setAll(keys.deepCopy());
        copy.points.addAll(points);
        for (int i = 0; i < points.size(); i++) {
            for (Force force : Force.values()) {
                copy.changePoint(i, force.name(), load -> load + onPoints * random.nextGaussian());
            }
        }
        runs.forEach(run -> copy.runs.add(run.noisy(random, onSamples)));
        return copy;
    }

    void changePoint(int index, String quantity, DoubleUnaryOperator change) {
        Point point = points.get(index);
        points.set(
                index,
                point.overlaid(new Point("", Map.of(quantity, change.applyAsDouble(point.value(quantity))), Map.of())));
    }

    /** Multiplies a column of all points and runs, and the runs' key of that name. */
    void scale(String quantity, double factor) {
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).has(quantity)) {
                changePoint(i, quantity, value -> factor * value);
            }
        }
        for (SimulatedRun run : runs) {
            if (run.columns.containsKey(quantity)) {
                run.change(quantity, (t, value) -> factor * value);
            }
            if (run.keys.has(quantity)) {
                run.keys.put(quantity, factor * run.keys.get(quantity).asDouble());
            }
        }
    }

    Settings settings() {
        GroupShape shape = CommonKeys.definition(PmmKind.KIND);
        return Settings.of(shape.withDefaults(shape.check(keys, "", Shape.Unknown.REFUSE)));
    }

    Findings analyse() {
        var analysis = new PmmAnalysis();
        var findings = new Findings();
        Settings settings = settings();
        List<ReducedRun> reduced = runs.stream()
                .map(run -> analysis.reduce(run.toRun(settings, findings::warn)))
                .toList();
        analysis.conclude(new Evidence<>(settings, points, reduced, Map.of(), null), findings);
        return findings;
    }

    /** Analyses, and checks that every reported value is the hull's own within a share of it. */
    Findings analyseExpectingTruth(double percent) {
        Findings findings = analyse();
        Map<String, Double> truth = hull.truth();
        assertThat(truth).containsKeys(findings.values().keySet().toArray(String[]::new));
        findings.values()
                .forEach((name, found) ->
                        assertThat(found.value()).as(name).isCloseTo(truth.get(name), withinPercentage(percent)));
        return findings;
    }

    static String messages(Findings findings, String code) {
        return findings.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .collect(Collectors.joining(" "));
    }

    static List<String> codes(Findings findings) {
        return findings.warnings().stream().map(Warning::code).distinct().toList();
    }
}
