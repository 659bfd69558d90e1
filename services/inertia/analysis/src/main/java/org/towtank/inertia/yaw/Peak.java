package org.towtank.inertia.yaw;

import java.util.OptionalDouble;
import org.towtank.inertia.Trace;

/** A maximum of the angle, and the times at which the legs on either side of it pass a level. */
record Peak(Trace angle, int index) {

    static Peak highestOf(Trace angle) {
        int highest = 0;
        for (int i = 1; i < angle.size(); i++) {
            highest = angle.values()[i] > angle.values()[highest] ? i : highest;
        }
        return new Peak(angle, highest);
    }

    double height() {
        return angle.values()[index];
    }

    double time() {
        return angle.times()[index];
    }

    /** The trace's start if the outward leg begins above the level. */
    double outwardAt(double level) {
        return crossing(level, -1).orElse(angle.start());
    }

    /** The trace's end if the return stops above the level. */
    double backAt(double level) {
        return crossing(level, 1).orElse(angle.end());
    }

    private OptionalDouble crossing(double level, int direction) {
        double[] values = angle.values();
        double[] times = angle.times();
        for (int i = index + direction; i >= 0 && i < values.length; i += direction) {
            if (values[i] < level) {
                int above = i - direction;
                double share = (level - values[i]) / (values[above] - values[i]);
                return OptionalDouble.of(times[i] + share * (times[above] - times[i]));
            }
        }
        return OptionalDouble.empty();
    }
}
