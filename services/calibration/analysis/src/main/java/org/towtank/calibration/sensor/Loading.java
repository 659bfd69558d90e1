package org.towtank.calibration.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;

/**
 * The whole points of a campaign, as columns.
 *
 * @param loads by component, then by point; so are the readings
 */
record Loading(
        List<Component> components, List<String> ids, double[][] loads, double[][] readings, List<SteadyRun> runs) {

    static Loading of(Evidence<SteadyRun> evidence, Findings findings) {
        List<Point> points = Reports.pointsAndRuns(evidence, findings);
        List<Component> components = Component.among(points.stream()
                .flatMap(point -> point.values().keySet().stream())
                .toList());
        if (components.size() > 1 && components.get(0).name().isEmpty()) {
            throw Refusal.of(
                    "There are both \"reading\" and \"%s\". Calibrate one sensor or one balance in a campaign.",
                    components.get(1).reading());
        }
        boolean isRezeroing = evidence.calibration() != null;
        List<Point> whole = new ArrayList<>();
        List<String> partial = new ArrayList<>();
        for (Point point : points) {
            if (components.stream()
                    .allMatch(each -> point.has(each.reading()) && (isRezeroing || point.has(each.load())))) {
                whole.add(point);
            } else {
                partial.add(point.id());
            }
        }
        if (components.isEmpty() || whole.isEmpty()) {
            throw new Refusal("No point has both its load and its reading. Fill in the empty cells.");
        }
        if (!partial.isEmpty()) {
            findings.warn(
                    WarningCodes.POINTS_OMITTED,
                    "Left out for want of a load or a reading: %s.",
                    Reports.listed(partial));
        }
        return new Loading(
                components,
                whole.stream().map(Point::id).toList(),
                components.stream().map(each -> column(whole, each.load())).toArray(double[][]::new),
                components.stream().map(each -> column(whole, each.reading())).toArray(double[][]::new),
                evidence.runs());
    }

    int size() {
        return ids.size();
    }

    double lowest(int component) {
        return Arrays.stream(loads[component]).min().orElseThrow();
    }

    double highest(int component) {
        return Arrays.stream(loads[component]).max().orElseThrow();
    }

    double span(int component) {
        return highest(component) - lowest(component);
    }

    /** An error of 0, as uncertain as a typical reading that is the mean of a run; empty without runs. */
    Optional<Estimate> noise(int component) {
        String reading = components.get(component).reading();
        List<Estimate> means = runs.stream()
                .filter(run -> run.uncertainties().containsKey(reading))
                .map(run -> run.estimate(reading))
                .toList();
        double[] shares = new double[means.size()];
        Arrays.fill(shares, 1 / Math.sqrt(shares.length));
        return means.isEmpty() ? Optional.empty() : Optional.of(Estimate.combined(0, shares, means));
    }

    private static double[] column(List<Point> points, String quantity) {
        return points.stream()
                .mapToDouble(point -> point.optional(quantity).orElse(0))
                .toArray();
    }
}
