package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.util.MathUtils;
import org.towtank.calibration.wake.Contours.Node;
import org.towtank.calibration.wake.Contours.Triangle;

/** vx over the measured part of the disc: each circle's {@link Profile}, and straight lines from one to the next. */
record AxialField(List<Node> nodes, List<Triangle> mesh) {
    private static final int DEGREES_PER_STEP = 5;
    private static final int STEPS_BETWEEN_CIRCLES = 3;

    /** @param circles two or more that have profiles, by rising radius */
    static AxialField of(List<Circle> circles) {
        double[] angles = angles(circles, FlowComponent.VX);
        Set<Node> nodes = new LinkedHashSet<>();
        List<Triangle> mesh = new ArrayList<>();
        List<Node> within = ring(circles.get(0), angles);
        for (int i = 1; i < circles.size(); i++) {
            Circle inner = circles.get(i - 1);
            Circle outer = circles.get(i);
            List<Node> without = ring(outer, angles);
            List<List<Node>> spokes = new ArrayList<>();
            for (int k = 0; k < angles.length; k++) {
                List<Node> spoke = spoke(within.get(k), without.get(k));
                spokes.add(spoke);
                for (int step = 0; step <= STEPS_BETWEEN_CIRCLES; step++) {
                    if ((step == STEPS_BETWEEN_CIRCLES || inner.covers(angles[k]))
                            && (step == 0 || outer.covers(angles[k]))) {
                        nodes.add(spoke.get(step));
                    }
                }
            }
            for (int k = 0; k < angles.length; k++) {
                int next = (k + 1) % angles.length;
                double middle = (angles[k] + (next == 0 ? Circle.TURN : angles[next])) / 2;
                if (inner.covers(middle) && outer.covers(middle)) {
                    addStrip(spokes.get(k), spokes.get(next), mesh);
                }
            }
            within = without;
        }
        return new AxialField(List.copyOf(nodes), mesh);
    }

    /**
     * Where to draw, rising from 0; rad. Besides even steps these are the measured angles to a degree, and exactly the
     * extremes and the edges of unmeasured sectors.
     */
    static double[] angles(List<Circle> circles, FlowComponent component) {
        SortedSet<Double> degrees = new TreeSet<>();
        IntStream.range(0, 360 / DEGREES_PER_STEP).forEach(step -> degrees.add((double) step * DEGREES_PER_STEP));
        Comparator<Azimuth> byValue = Comparator.comparingDouble(at -> at.mean(component));
        for (Circle circle : circles) {
            circle.azimuths().forEach(at -> degrees.add(Math.rint(inDegrees(at.theta())) % 360));
            degrees.add(inDegrees(Collections.min(circle.azimuths(), byValue).theta()));
            degrees.add(inDegrees(Collections.max(circle.azimuths(), byValue).theta()));
            for (Sector sector : circle.unmeasured()) {
                degrees.add(inDegrees(sector.from()));
                degrees.add(inDegrees(sector.from() + sector.width()));
            }
        }
        return degrees.stream().mapToDouble(Math::toRadians).toArray();
    }

    private static double inDegrees(double theta) {
        return Math.abs(Math.rint(Math.toDegrees(MathUtils.normalizeAngle(theta, Math.PI)) * 1e6) / 1e6 % 360);
    }

    private static List<Node> ring(Circle circle, double[] angles) {
        Profile profile = Profile.of(circle, FlowComponent.VX);
        return Arrays.stream(angles)
                .mapToObj(theta -> new Node(
                        circle.radius() * Math.sin(theta), circle.radius() * Math.cos(theta), profile.at(theta)))
                .toList();
    }

    /** With both ends. */
    private static List<Node> spoke(Node inner, Node outer) {
        List<Node> spoke = new ArrayList<>(List.of(inner));
        for (int step = 1; step < STEPS_BETWEEN_CIRCLES; step++) {
            spoke.add(inner.towards(outer, (double) step / STEPS_BETWEEN_CIRCLES));
        }
        spoke.add(outer);
        return spoke;
    }

    private static void addStrip(List<Node> left, List<Node> right, List<Triangle> mesh) {
        for (int step = 1; step < left.size(); step++) {
            mesh.add(new Triangle(left.get(step - 1), right.get(step - 1), left.get(step)));
            mesh.add(new Triangle(right.get(step - 1), right.get(step), left.get(step)));
        }
    }
}
