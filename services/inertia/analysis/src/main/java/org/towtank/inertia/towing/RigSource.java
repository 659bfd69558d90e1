package org.towtank.inertia.towing;

import static org.towtank.inertia.rig.RigCalibration.EFFICIENCY;
import static org.towtank.inertia.rig.RigCalibration.MOVING_MASS;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Severity;
import org.towtank.campaign.result.WarningCode;
import org.towtank.inertia.rig.RigCalibration;
import org.towtank.inertia.stages.Drive;
import org.towtank.inertia.stages.TowWarnings;

/** Where the rig's constants come from. A typed key comes first; a calibration gives the rest. */
final class RigSource {
    private static final String LOSSES = "losses";
    /** The losses' polynomial is trusted up to this many times the calibration's greatest speed. */
    private static final double REACH = 1.2;

    private final Settings typed;
    private final @Nullable Result result;
    private final @Nullable RigCalibration calibration;
    private final Rig rig;

    /** @param result of the {@code towing-rig} campaign that {@code inputs.rig} names */
    RigSource(Settings campaign, @Nullable Result result) {
        this.result = result;
        typed = campaign.at("rig");
        calibration = result == null ? null : RigCalibration.of(result);
        double assumed = calibration == null
                ? 1
                : calibration.value(RigCalibration.ASSUMED_EFFICIENCY).orElse(1);
        rig = new Rig(
                new Drive(typed.number("ratio"), constant(EFFICIENCY).orElse(assumed)),
                constant(MOVING_MASS).orElse(0),
                losses(),
                campaign.number("model.mass"));
    }

    Rig rig() {
        return rig;
    }

    /** Whether the efficiency is taken as given by nobody. */
    boolean assumesEfficiency() {
        return constant(EFFICIENCY).isEmpty() && rig.drive().efficiency() == 1;
    }

    /** @param fastest the greatest steady speed, m/s */
    void check(double fastest, Findings findings) {
        if (result == null || calibration == null) {
            if (!typed.has(LOSSES) || !typed.has(MOVING_MASS)) {
                findings.warn(
                        TowWarnings.RIG_UNCALIBRATED,
                        "rig.losses or rig.movingMass is not given, and is taken as 0. The losses then count as the hull's resistance, and the moving mass as added mass. Give them, or name a towing-rig campaign under inputs.rig.");
            }
            return;
        }
        checkCalibration(result, findings);
        Stream.of(EFFICIENCY, MOVING_MASS, LOSSES)
                .filter(key ->
                        typed.has(key) && (key.equals(LOSSES) || result.values().containsKey(key)))
                .forEach(key -> findings.warn(
                        TowWarnings.RIG_OVERRIDDEN,
                        "rig.%s is used in place of the calibration's. Remove it to use that of %s.",
                        key,
                        result.campaign()));
        if (!typed.has(LOSSES) && fastest > REACH * calibration.fastest()) {
            findings.warn(
                    TowWarnings.RIG_EXTRAPOLATED,
                    "The model reaches %.2f m/s, and the rig's losses are measured only up to %.2f m/s. Add faster runs to %s.",
                    fastest,
                    calibration.fastest(),
                    result.campaign());
        }
    }

    private void checkCalibration(Result source, Findings findings) {
        double ratio = Settings.of(source.settings()).number("rig.ratio");
        if (ratio != rig.drive().ratio()) {
            findings.warn(
                    WarningCode.IMPLAUSIBLE,
                    "rig.ratio is %s, but %s was calibrated with %s, and holds for that alone. Correct one of them, or name another calibration.",
                    rig.drive().ratio(),
                    source.campaign(),
                    ratio);
        }
        source.warnings().stream()
                .filter(warning -> warning.severity() == Severity.PROBABLY_WRONG)
                .forEach(warning -> findings.warn(
                        WarningCode.IMPLAUSIBLE,
                        "The rig's calibration %s is probably wrong. %s",
                        source.campaign(),
                        warning.message()));
        if (assumesEfficiency()) {
            findings.warn(
                    TowWarnings.RIG_UNCALIBRATED,
                    "%s does not tell the efficiency, which is taken as 1. Each 1 %% that the pulleys lose puts k11 about 0.01 too high. Add runs with ballast to it.",
                    source.campaign());
        }
    }

    private OptionalDouble constant(String name) {
        return typed.has(name) || calibration == null ? typed.optionalNumber(name) : calibration.value(name);
    }

    private PolynomialFunction losses() {
        if (typed.has(LOSSES)) {
            return new PolynomialFunction(typed.numbers(LOSSES));
        }
        return calibration == null ? new PolynomialFunction(new double[] {0}) : calibration.losses();
    }
}
