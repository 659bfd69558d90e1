package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.List;

/** The rings of a calibration: the sizes of β1 at which the probe was rolled. */
final class Tilts {
    /** Degrees. A smaller tilt is of the misalignment's own size, and gives no scale. */
    static final double LEAST = 1;

    private Tilts() {}

    /** The outer bound of each ring above {@link #LEAST}, smallest first; deg. */
    static List<Double> of(List<Observation> points) {
        List<Double> bounds = new ArrayList<>();
        for (double tilt : points.stream().mapToDouble(Tilts::of).sorted().toArray()) {
            if (tilt > (bounds.isEmpty() ? LEAST : bounds.get(bounds.size() - 1))) {
                bounds.add(tilt + Repeats.SAME_ANGLE);
            }
        }
        return bounds;
    }

    /** From the stream, as it was set; deg. */
    static double of(Observation point) {
        return point.attitude() instanceof Attitude.OnRig set
                ? Math.abs(set.beta1())
                : Math.hypot(
                        point.attitude().alpha(Misalignment.NONE),
                        point.attitude().delta(Misalignment.NONE));
    }
}
