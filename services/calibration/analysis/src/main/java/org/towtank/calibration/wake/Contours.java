package org.towtank.calibration.wake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Traces the lines of one level through a mesh of triangles, within each of which the value is linear. */
final class Contours {
    private Contours() {}

    record Node(double x, double y, double value) {
        Node towards(Node other, double share) {
            return new Node(
                    x + share * (other.x - x), y + share * (other.y - y), value + share * (other.value - value));
        }
    }

    record Triangle(Node a, Node b, Node c) {}

    /** A side that the level crosses, from its end below the level to the other. */
    private record Crossing(Node below, Node above) {
        Node at(double level) {
            return below.towards(above, (level - below.value) / (above.value - below.value));
        }
    }

    /** A closed line ends where it began. */
    static List<List<Node>> at(double level, List<Triangle> mesh) {
        Map<Crossing, List<Crossing>> neighbours = new LinkedHashMap<>();
        for (Triangle triangle : mesh) {
            List<Crossing> crossed = crossings(triangle, level);
            for (int i = 0; i < crossed.size(); i++) {
                neighbours
                        .computeIfAbsent(crossed.get(i), first -> new ArrayList<>())
                        .add(crossed.get(1 - i));
            }
        }
        List<List<Node>> lines = new ArrayList<>();
        for (Crossing start : neighbours.keySet()) {
            Deque<Crossing> line = new ArrayDeque<>(List.of(start));
            follow(start, neighbours).forEach(line::addLast);
            follow(start, neighbours).forEach(line::addFirst);
            if (line.size() > 1) {
                lines.add(line.stream().map(crossing -> crossing.at(level)).toList());
            }
        }
        return lines;
    }

    /** None or two. */
    private static List<Crossing> crossings(Triangle triangle, double level) {
        List<Node> corners = List.of(triangle.a, triangle.b, triangle.c);
        List<Crossing> crossed = new ArrayList<>();
        for (Node below : corners) {
            for (Node above : corners) {
                if (below.value < level && above.value >= level) {
                    crossed.add(new Crossing(below, above));
                }
            }
        }
        return crossed;
    }

    /** Walks on from a crossing as far as it can, using up the links that it takes. */
    private static List<Crossing> follow(Crossing start, Map<Crossing, List<Crossing>> neighbours) {
        List<Crossing> path = new ArrayList<>();
        Crossing here = start;
        List<Crossing> ways = neighbours.getOrDefault(here, List.of());
        while (!ways.isEmpty()) {
            Crossing next = ways.remove(0);
            ways = neighbours.getOrDefault(next, new ArrayList<>());
            ways.remove(here);
            path.add(next);
            here = next;
        }
        return path;
    }
}
