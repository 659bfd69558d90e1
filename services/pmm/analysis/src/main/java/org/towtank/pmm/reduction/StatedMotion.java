package org.towtank.pmm.reduction;

import java.util.Locale;
import java.util.OptionalDouble;
import org.towtank.campaign.data.Run;
import org.towtank.numerics.Refusal;
import org.towtank.pmm.trial.Kinematics;
import org.towtank.pmm.trial.PmmWarnings;
import org.towtank.pmm.trial.ReducedRun;

/** Holds a run's measured motion against what its keys say, which shows up wrong files, units and dead channels. */
final class StatedMotion {
    private static final double DRIFT_MISMATCH = Math.toRadians(1);
    private static final double MISMATCH = 0.1;
    /** Beyond this factor it is a wrong unit or a dead channel rather than a wrong key. */
    private static final double GROSS_FACTOR = 5;

    private final Run run;

    StatedMotion(Run run) {
        this.run = run;
    }

    /** The mean heading, unless it reads zero at a set drift angle: then the encoder turns with the drift. */
    double drift(double meanHeading, OptionalDouble set) {
        if (set.isEmpty() || Math.abs(meanHeading - set.getAsDouble()) < DRIFT_MISMATCH) {
            return meanHeading;
        }
        boolean leavesDriftOut = Math.abs(meanHeading) < DRIFT_MISMATCH / 2;
        run.warn(
                PmmWarnings.MOTION_MISMATCH,
                "psi averages %.2f°, but its drift is given as %.2f°. %s",
                Math.toDegrees(meanHeading),
                Math.toDegrees(set.getAsDouble()),
                leavesDriftOut ? "The drift is added to psi." : "The measured angle is used.");
        return leavesDriftOut ? meanHeading + set.getAsDouble() : meanHeading;
    }

    void compare(String key, double measured, String unit) {
        double nominal = run.entry().optionalNumber(key).orElse(0);
        if (nominal == 0 || Math.abs(measured / nominal - 1) <= MISMATCH) {
            return;
        }
        String found = String.format(
                Locale.ROOT, "its %s is measured as %.4g %s, but given as %s %s.", key, measured, unit, nominal, unit);
        if (Math.max(measured / nominal, nominal / measured) > GROSS_FACTOR) {
            throw new Refusal(found + " Check the channel and its unit, or correct the key.");
        }
        run.warn(PmmWarnings.MOTION_MISMATCH, "%s The measured one is used; check that this is the right file.", found);
    }

    void compareTest(ReducedRun measured) {
        String test = run.entry().optionalText("test").orElse("");
        if (test.equals("yaw") && !Kinematics.yaws(measured)) {
            throw Refusal.of(
                    "its test is yaw, but psi swings by only %.3g°. Check that channel and its unit, or correct the test.",
                    Math.toDegrees(measured.heading().amplitude()));
        }
        if (test.equals("sway") && Kinematics.yaws(measured)) {
            run.warn(PmmWarnings.MOTION_MISMATCH, "its test is given as sway, but psi swings, so it is used as yaw.");
        }
    }
}
