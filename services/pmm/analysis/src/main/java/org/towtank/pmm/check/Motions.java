package org.towtank.pmm.check;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.result.Warning;
import org.towtank.pmm.trial.Hull;
import org.towtank.pmm.trial.Kinematics;
import org.towtank.pmm.trial.Manoeuvre;
import org.towtank.pmm.trial.ReducedRun;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Trial;

/** Checks that the motions are such as a mechanism makes. */
final class Motions {
    private static final double MOST_SWAY_IN_LENGTHS = 3;
    private static final double MOST_YAW_RATE = 5;
    /** Knots for m/s give 1.94. */
    private static final double OFF_PATH = 1.6;

    private static final double RADIANS_TOLERANCE = 0.1;

    private Motions() {}

    static List<Warning> check(List<Trial> trials, Hull hull) {
        List<Warning> found = new ArrayList<>();
        List<Trial> runs = those(trials, trial -> !trial.isSteady());
        for (Trial run : runs) {
            double amplitude = oscillation(run).amplitude();
            if (amplitude > MOST_SWAY_IN_LENGTHS * hull.length()) {
                return List.of(IMPLAUSIBLE.saying(
                        "%s sways by %.3g m, where mechanisms reach about 1 m. Is y, or its amplitude, in mm or cm?",
                        run.title(), amplitude));
            }
        }
        for (Trial trial : trials) {
            double angle = Math.max(
                    Math.abs(trial.run().heading().mean()), Math.abs(trial.run().rudder()));
            if (angle > 2 * Math.PI) {
                return List.of(IMPLAUSIBLE.saying(
                        "%s has an angle of %.0f°, where tests go to about 35°. Are degrees marked as radians?",
                        trial.title(), Math.toDegrees(angle)));
            }
        }
        List<Trial> turns = those(trials, trial -> trial.tests().contains(Manoeuvre.YAW));
        double rate = median(turns, trial -> trial.peak(Term.R));
        if (rate > MOST_YAW_RATE) {
            found.add(IMPLAUSIBLE.saying(
                    "r' is typically %.3g, where tests go to about 1. Check the units of r, psi, the speed and model.length.",
                    rate));
        }
        offPath(
                those(
                        runs,
                        run -> Kinematics.yaws(run.run()) && oscillation(run).amplitude() > 0.01 * hull.length()),
                found);
        for (Trial run : runs) {
            if (!Kinematics.yaws(run.run()) && yawsInRadians(run)) {
                found.add(IMPLAUSIBLE.saying(
                        "%s is taken as sway, but its psi follows the path at 1/57 of its angle. It is probably in radians: write [rad] in the column's header.",
                        run.title()));
                break;
            }
        }
        return found;
    }

    /** In pure yaw the heading follows the path. Some runs may mix in sway on purpose, so one that does follow clears all. */
    private static void offPath(List<Trial> yaws, List<Warning> found) {
        if (yaws.isEmpty()) {
            return;
        }
        if (yaws.stream().allMatch(run -> Math.cos(Kinematics.phaseError(run.run())) < -0.5)) {
            found.add(IMPLAUSIBLE.saying(
                    "In the yaw runs the bow turns away from the path: psi is %.0f° out of phase, where a mechanism errs by a few degrees. One of y and psi is probably reversed.",
                    median(yaws, run -> Math.toDegrees(Math.abs(Kinematics.phaseError(run.run()))))));
        } else if (yaws.stream().allMatch(run -> Math.abs(Math.log(headingOverPath(run))) > Math.log(OFF_PATH))) {
            found.add(IMPLAUSIBLE.saying(
                    "In the yaw runs the heading swings %.3g times as far as the path, where pure yaw has 1. Is the speed in knots (1.94), ft/s (3.28) or km/h (3.6)? If not, check the units of y, psi and the time.",
                    median(yaws, Motions::headingOverPath)));
        }
    }

    /** As tangents. The first harmonic of atan(k·cos θ) is 2·tan(½·atan k). */
    private static double headingOverPath(Trial run) {
        return Math.abs(Math.tan(2 * Math.atan(run.run().heading().amplitude() / 2))) / pathSlope(run);
    }

    private static boolean yawsInRadians(Trial run) {
        double expected = Math.toRadians(2 * Math.tan(Math.atan(pathSlope(run)) / 2));
        return Math.abs(run.run().heading().amplitude() / expected - 1) < RADIANS_TOLERANCE
                && Math.abs(Kinematics.phaseError(run.run())) < RADIANS_TOLERANCE;
    }

    private static double pathSlope(Trial run) {
        return oscillation(run).amplitude()
                * oscillation(run).omega()
                / run.run().speed();
    }

    private static ReducedRun.Oscillation oscillation(Trial run) {
        return Objects.requireNonNull(run.run().oscillation());
    }

    private static List<Trial> those(List<Trial> trials, Predicate<Trial> wanted) {
        return trials.stream().filter(wanted).toList();
    }

    /** NaN if there are none. */
    private static double median(List<Trial> trials, ToDoubleFunction<Trial> number) {
        return StatUtils.percentile(trials.stream().mapToDouble(number).toArray(), 50);
    }
}
