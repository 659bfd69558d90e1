package org.towtank.calibration.head;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.towtank.calibration.head.Region.Corner;

/**
 * Linear interpolation between scattered nodes, within their Delaunay triangles.
 *
 * <p>No mesh is built. Of all triangles round a place, Delaunay's has no node inside its circumcircle, and is reached by
 * swapping such nodes in one at a time, as the simplex method does. Leaving a node out then costs nothing.
 */
public final class Triangulation {
    /** The search starts from three corners this many times as far away as any node. Their value is 0. */
    private static final double FAR = 1000;

    private static final double ROUNDING = 1e-10;
    /** Any triangle on the way is a sound one, so the search may stop where ties make it go round. */
    private static final int MOST_SWAPS = 100;

    private static final int NO_NODE = -1;

    private final double[] x;
    private final double[] y;
    private final double reach;

    /** A node's part in the value at some place. */
    public record Share(int node, double weight) {}

    /** A corner, measured from the place. */
    private record Vertex(int node, double x, double y) {
        double squared() {
            return x * x + y * y;
        }
    }

    public Triangulation(List<Corner> nodes) {
        x = nodes.stream().mapToDouble(Corner::kAlpha).toArray();
        y = nodes.stream().mapToDouble(Corner::kDelta).toArray();
        reach = nodes.stream()
                .mapToDouble(node -> Math.hypot(node.kAlpha(), node.kDelta()))
                .max()
                .orElse(1);
    }

    /** Beyond the outermost nodes, the shares are those of their edge. */
    public List<Share> at(double kAlpha, double kDelta) {
        return search(kAlpha, kDelta, NO_NODE);
    }

    int nearest(Corner place) {
        IntToDoubleFunction distance =
                node -> Math.pow(x[node] - place.kAlpha(), 2) + Math.pow(y[node] - place.kDelta(), 2);
        return IntStream.range(0, x.length)
                .reduce((a, b) -> distance.applyAsDouble(b) < distance.applyAsDouble(a) ? b : a)
                .orElseThrow();
    }

    /** The other nodes' shares at a node's own place. */
    public List<Share> without(int node) {
        return search(x[node], y[node], node);
    }

    private List<Share> search(double atX, double atY, int spared) {
        double far = FAR * (reach + Math.hypot(atX, atY));
        Vertex[] triangle = {
            new Vertex(NO_NODE, 0, far),
            new Vertex(NO_NODE, -0.87 * far, -0.5 * far),
            new Vertex(NO_NODE, 0.87 * far, -0.5 * far)
        };
        for (int swap = 0; swap < MOST_SWAPS; swap++) {
            int node = deepestInCircumcircle(triangle, atX, atY, spared);
            if (node == NO_NODE) {
                break;
            }
            var entering = new Vertex(node, x[node] - atX, y[node] - atY);
            triangle[leaving(triangle, entering)] = entering;
        }
        double[] weights = barycentric(triangle, 0, 0);
        return IntStream.range(0, 3)
                .filter(corner -> triangle[corner].node != NO_NODE)
                .mapToObj(corner -> new Share(triangle[corner].node, weights[corner]))
                .toList();
    }

    private int deepestInCircumcircle(Vertex[] triangle, double atX, double atY, int spared) {
        Vertex a = triangle[0];
        Vertex b = triangle[1];
        Vertex c = triangle[2];
        double toB = b.squared() - a.squared();
        double toC = c.squared() - a.squared();
        double area = cross(a, b, c.x, c.y);
        // The circle is x² + y² = slopeX·x + slopeY·y + level.
        double slopeX = (toB * (c.y - a.y) - toC * (b.y - a.y)) / area;
        double slopeY = (toC * (b.x - a.x) - toB * (c.x - a.x)) / area;
        double level = a.squared() - slopeX * a.x - slopeY * a.y;
        int deepest = NO_NODE;
        double least = level - ROUNDING * reach * reach;
        for (int i = 0; i < x.length; i++) {
            double dx = x[i] - atX;
            double dy = y[i] - atY;
            double height = dx * (dx - slopeX) + dy * (dy - slopeY);
            if (height < least && i != spared && i != a.node && i != b.node && i != c.node) {
                least = height;
                deepest = i;
            }
        }
        return deepest;
    }

    /** The corner whose loss keeps the place inside. */
    private static int leaving(Vertex[] triangle, Vertex entering) {
        double[] place = barycentric(triangle, 0, 0);
        double[] node = barycentric(triangle, entering.x, entering.y);
        int leaving = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            if (node[corner] > ROUNDING && place[corner] / node[corner] < least) {
                least = place[corner] / node[corner];
                leaving = corner;
            }
        }
        return leaving;
    }

    private static double[] barycentric(Vertex[] triangle, double x, double y) {
        double a = cross(triangle[1], triangle[2], x, y);
        double b = cross(triangle[2], triangle[0], x, y);
        double c = cross(triangle[0], triangle[1], x, y);
        double area = a + b + c;
        return new double[] {a / area, b / area, c / area};
    }

    /** Twice the signed area of the triangle that a side makes with a place. */
    private static double cross(Vertex from, Vertex to, double x, double y) {
        return (from.x - x) * (to.y - y) - (from.y - y) * (to.x - x);
    }
}
