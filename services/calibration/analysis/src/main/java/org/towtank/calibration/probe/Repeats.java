package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.List;

/** Groups the points that met the stream at the same angles. */
final class Repeats {
    /** Degrees within which two settings are the same. */
    static final double SAME_ANGLE = 0.25;

    private Repeats() {}

    /** The points' indices, group by group. A point without a repeat is a group of one. */
    static List<List<Integer>> among(List<Observation> points, Misalignment rig) {
        List<List<Integer>> groups = new ArrayList<>();
        double[] alphas = new double[points.size()];
        double[] deltas = new double[points.size()];
        for (int i = 0; i < points.size(); i++) {
            double alpha = points.get(i).attitude().alpha(rig);
            double delta = points.get(i).attitude().delta(rig);
            int group = 0;
            while (group < groups.size() && !isNear(alpha - alphas[group], delta - deltas[group])) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
                alphas[group] = alpha;
                deltas[group] = delta;
            }
            groups.get(group).add(i);
        }
        return groups;
    }

    static double mean(List<Integer> repeats, double[] values) {
        double sum = 0;
        for (int point : repeats) {
            sum += values[point];
        }
        return sum / repeats.size();
    }

    private static boolean isNear(double inAlpha, double inDelta) {
        return inAlpha * inAlpha + inDelta * inDelta <= SAME_ANGLE * SAME_ANGLE;
    }
}
