package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The stations of a circle that share one angle.
 *
 * @param theta their mean, rad; it rises along a circle's list, past 2π if need be
 */
record Azimuth(double theta, List<Station> stations) {
    private static final double SAME_ANGLE = Math.toRadians(0.49);

    /** By rising θ, starting after the widest gap. */
    static List<Azimuth> allOf(List<Station> unsorted) {
        List<Station> stations = new ArrayList<>(unsorted);
        stations.sort(Comparator.comparingDouble(Station::theta));
        int count = stations.size();
        double[] thetas = new double[2 * count];
        int first = 0;
        for (int i = 0; i < thetas.length; i++) {
            thetas[i] = stations.get(i % count).theta() + (i < count ? 0 : Circle.TURN);
        }
        for (int i = 1; i <= count; i++) {
            if (first == 0 || thetas[i] - thetas[i - 1] >= thetas[first] - thetas[first - 1]) {
                first = i;
            }
        }
        List<Azimuth> azimuths = new ArrayList<>();
        int next = first;
        while (next < first + count) {
            List<Station> members = new ArrayList<>();
            double start = thetas[next];
            double sum = 0;
            for (; next < first + count && thetas[next] - start <= SAME_ANGLE; next++) {
                members.add(stations.get(next % count));
                sum += thetas[next];
            }
            azimuths.add(new Azimuth(sum / members.size(), members));
        }
        return azimuths;
    }

    double mean(FlowComponent component) {
        double sum = 0;
        for (Station station : stations) {
            sum += component.of(station.flow());
        }
        return sum / stations.size();
    }
}
