package org.towtank.calibration.head;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The calibrated part of the (Kα, Kδ) plane: the convex hull of the points.
 *
 * @param corners anticlockwise
 */
public record Region(List<Corner> corners) {
    /** Of the farthest corner's distance from the origin: it forgives noise, and the chords of a ring of points. */
    private static final double MARGIN = 0.01;

    public record Corner(double kAlpha, double kDelta) {}

    /** By Andrew's monotone chain. */
    public static Region around(List<Corner> points) {
        List<Corner> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Corner::kAlpha).thenComparingDouble(Corner::kDelta));
        List<Corner> hull = halfHull(sorted);
        Collections.reverse(sorted);
        hull.addAll(halfHull(sorted));
        return new Region(List.copyOf(hull));
    }

    public boolean contains(double kAlpha, double kDelta) {
        var point = new Corner(kAlpha, kDelta);
        double reachSquared = 0;
        for (Corner corner : corners) {
            reachSquared = Math.max(reachSquared, corner.kAlpha * corner.kAlpha + corner.kDelta * corner.kDelta);
        }
        for (int i = 0; i < corners.size(); i++) {
            Corner from = corners.get(i);
            Corner to = corners.get((i + 1) % corners.size());
            double turn = turn(from, to, point);
            if (turn < 0
                    && -turn / Math.hypot(to.kAlpha - from.kAlpha, to.kDelta - from.kDelta)
                            > MARGIN * Math.sqrt(reachSquared)) {
                return false;
            }
        }
        return true;
    }

    /** Without its last corner, which begins the other half. */
    private static List<Corner> halfHull(List<Corner> sorted) {
        List<Corner> chain = new ArrayList<>();
        for (Corner next : sorted) {
            while (chain.size() > 1 && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    /** Positive if c lies to the left of the way from a to b. */
    private static double turn(Corner a, Corner b, Corner c) {
        return (b.kAlpha - a.kAlpha) * (c.kDelta - a.kDelta) - (b.kDelta - a.kDelta) * (c.kAlpha - a.kAlpha);
    }
}
