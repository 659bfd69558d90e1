package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.hipparchus.util.MathArrays;

/**
 * Finds the stations that neither their circle nor their neighbours in r explain. A true peak, however sharp, has
 * shoulders on its own circle or shows on the next.
 */
final class Spikes {
    private static final int FEWEST_ANGLES = 8;
    /** Of the carriage speed, or in cp. */
    private static final double NEGLIGIBLE = 0.02;
    /** A spike's miss is over so many times the typical one, its shoulders, and any miss beside it on the next circles. */
    private static final double OVER_NOISE = 6;

    private static final double OVER_SHOULDERS = 2;
    private static final double OVER_NEXT_CIRCLES = 4;
    /** Of normal errors: their standard deviation over their median size. */
    private static final double PER_MEDIAN = 1.4826;

    private final Circle circle;
    private final List<Circle> beside;
    private final Map<Integer, Stencil> stencils = new TreeMap<>();

    /** @param expected what the other angles of its circle give there */
    record Spike(Station station, FlowComponent component, double expected) {
        double size() {
            return Math.abs(component.of(station.flow()) - expected);
        }
    }

    private Spikes(Circle circle, List<Circle> beside) {
        this.circle = circle;
        this.beside = beside;
        List<Sector> gaps = Sector.between(circle.azimuths());
        for (int i = 0; i < gaps.size(); i++) {
            Stencil.at(i, gaps, circle.unmeasured()).ifPresent(stencil -> stencils.put(stencil.index(), stencil));
        }
    }

    /** One for each reading, in the component that is furthest off; in input order. */
    static List<Spike> among(List<Circle> all) {
        List<Circle> circles = all.stream().filter(Circle::hasProfile).toList();
        Map<Integer, Spike> byRow = new TreeMap<>();
        for (int i = 0; i < circles.size(); i++) {
            var search = new Spikes(
                    circles.get(i),
                    IntStream.of(i - 1, i + 1)
                            .filter(next -> next >= 0 && next < circles.size())
                            .mapToObj(circles::get)
                            .toList());
            for (FlowComponent component : FlowComponent.values()) {
                for (Spike spike : search.in(component)) {
                    byRow.merge(spike.station.row(), spike, Spikes::worse);
                }
            }
        }
        return List.copyOf(byRow.values());
    }

    private static Spike worse(Spike a, Spike b) {
        boolean isWorse = a.station.isImage() == b.station.isImage() ? b.size() > a.size() : a.station.isImage();
        return isWorse ? b : a;
    }

    private List<Spike> in(FlowComponent component) {
        if (stencils.size() < FEWEST_ANGLES) {
            return List.of();
        }
        double[] values = values(component);
        List<double[]> next = beside.stream()
                .map(other -> Profile.of(other, component))
                .map(profile -> circle.azimuths().stream()
                        .mapToDouble(at -> profile.at(at.theta()))
                        .toArray())
                .toList();
        // Less the next circle, coarse steps lose most of the wake's own shape.
        List<double[]> views = new ArrayList<>(List.<double[]>of(values));
        next.forEach(other -> views.add(MathArrays.ebeSubtract(values, other)));
        double[] steadiness = steadiness(component);
        double[] noise =
                views.stream().mapToDouble(view -> noise(view, steadiness)).toArray();
        List<Spike> spikes = new ArrayList<>();
        for (Stencil stencil : stencils.values()) {
            double expected = stencil.predicted(values);
            if (Math.abs(values[stencil.index()] - expected) > NEGLIGIBLE
                    && next.stream().noneMatch(other -> isEchoed(stencil, values, other))
                    && IntStream.range(0, noise.length)
                            .anyMatch(i -> standsOut(stencil, views.get(i), noise[i] / steadiness[stencil.index()]))) {
                culprit(circle.azimuths().get(stencil.index()), component, expected, spikes);
            }
        }
        return spikes;
    }

    private static boolean standsOut(Stencil stencil, double[] values, double noise) {
        return Math.abs(stencil.miss(values))
                > Math.max(OVER_NOISE * noise, OVER_SHOULDERS * stencil.shoulders(values));
    }

    /** A strut's wake may cross the next circle a step further round. */
    private boolean isEchoed(Stencil stencil, double[] values, double[] other) {
        double miss = stencil.miss(values);
        return IntStream.rangeClosed(-1, 1)
                .map(step -> Math.floorMod(stencil.index() + step, values.length))
                .mapToObj(stencils::get)
                .anyMatch(near -> near != null && OVER_NEXT_CIRCLES * near.miss(other) / miss > 1);
    }

    private double noise(double[] values, double[] steadiness) {
        return PER_MEDIAN
                * new Median()
                        .evaluate(stencils.values().stream()
                                .mapToDouble(stencil -> Math.abs(stencil.miss(values)) * steadiness[stencil.index()])
                                .toArray());
    }

    /** A pressure's noise weighs more in a velocity the slower the flow is, so each angle takes its neighbours' speed. */
    private double[] steadiness(FlowComponent component) {
        double[] steadiness = new double[circle.azimuths().size()];
        for (Stencil stencil : stencils.values()) {
            steadiness[stencil.index()] = component == FlowComponent.CP
                    ? 1
                    : stencil.nearest().stream()
                            .flatMap(neighbour -> circle.azimuths().get(neighbour.index()).stations().stream())
                            .mapToDouble(station -> station.flow().v())
                            .min()
                            .orElseThrow();
        }
        return steadiness;
    }

    private double[] values(FlowComponent component) {
        return circle.azimuths().stream().mapToDouble(at -> at.mean(component)).toArray();
    }

    /** Of repeats the furthest off, unless they bear each other out. */
    private static void culprit(Azimuth azimuth, FlowComponent component, double expected, List<Spike> spikes) {
        List<Spike> repeats = azimuth.stations().stream()
                .map(station -> new Spike(station, component, expected))
                .sorted(Comparator.comparingDouble(Spike::size))
                .toList();
        Spike worst = repeats.get(repeats.size() - 1);
        boolean isAlone = repeats.stream().allMatch(other -> other.station.row() == worst.station.row());
        if (isAlone || repeats.get(0).size() < worst.size() / 2) {
            spikes.add(worst);
        }
    }
}
