package org.towtank.extrapolation.tows;

import static org.towtank.extrapolation.tows.TowColumns.CONFIGURATION;
import static org.towtank.extrapolation.tows.TowColumns.RESISTANCE;
import static org.towtank.extrapolation.tows.TowColumns.SPEED;
import static org.towtank.extrapolation.tows.TowColumns.STRUT;
import static org.towtank.extrapolation.tows.TowColumns.TEMPERATURE;
import static org.towtank.extrapolation.tows.TowColumns.UNCERTAINTY;
import static org.towtank.extrapolation.tows.TowColumns.WAVE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.WarningCode;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Water;

/** Makes tows of a campaign's points and averaged records, and leaves out those that have no coefficient. */
public final class Tows {
    /** Speed times length, m²/s, far below any test: Re = 2·10⁴ in water. */
    private static final double AT_REST = 0.02;
    /** The friction lines have a pole at 100. */
    private static final double LEAST_REYNOLDS = 200;

    private final Settings tankWater;
    private final double length;
    private final Findings findings;
    private final double sign;
    private final List<Tow> tows = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    private Tows(Settings tankWater, double length, Findings findings, double sign) {
        this.tankWater = tankWater;
        this.length = length;
        this.findings = findings;
        this.sign = sign;
    }

    /** @param length the model's, m */
    public static List<Tow> of(Evidence<SteadyRun> evidence, double length, Findings findings) {
        double[] forces = Stream.concat(
                        evidence.points().stream(), evidence.runs().stream().map(SteadyRun::point))
                .filter(point -> Math.abs(point.optional(SPEED).orElse(0)) * length >= AT_REST)
                .mapToDouble(point -> point.optional(RESISTANCE).orElse(0))
                .toArray();
        var found = new Tows(evidence.campaign().at("water"), length, findings, sign(forces, findings));
        evidence.points().forEach(point -> found.add(point, null));
        evidence.runs().forEach(run -> found.add(run.point(), run));
        if (found.tows.isEmpty()) {
            throw new Refusal("No point can be used. " + found.reasons.get(0));
        }
        return List.copyOf(found.tows);
    }

    /** That of most points, so that one wild point can't turn the rest round. */
    private static double sign(double[] forces, Findings findings) {
        long negative = Arrays.stream(forces).filter(force -> force < 0).count();
        long positive = Arrays.stream(forces).filter(force -> force > 0).count();
        if (Math.min(negative, positive) > 1) {
            findings.warn(
                    WarningCode.IMPLAUSIBLE,
                    "The resistance is positive at %d points and negative at %d, where all should agree. Is the zero wrong, or the sign reversed in some?",
                    positive,
                    negative);
        }
        if (negative > positive
                || (negative == positive && Arrays.stream(forces).sum() < 0)) {
            findings.warn(Codes.SIGN, "The resistance is recorded as negative, and is turned round.");
            return -1;
        }
        return 1;
    }

    private void add(Point point, @Nullable SteadyRun run) {
        try {
            tows.add(tow(point, run));
        } catch (KeyRefusal ofTheWholeCampaign) {
            throw ofTheWholeCampaign;
        } catch (Refusal refusal) {
            reasons.add(refusal.at(point.id()).reason());
            findings.warn(Codes.POINT_UNUSABLE, "%s is left out: %s", point.id(), refusal.reason());
        }
    }

    private Tow tow(Point point, @Nullable SteadyRun run) {
        double resistance = sign * point.value(RESISTANCE);

        var tow = new Tow(
                point.id(),
                point.label(CONFIGURATION).map(Configuration::named).orElse(Configuration.UNSTATED),
                length,
                water(point),
                Math.abs(point.value(SPEED)),
                resistance,
                point.optional(WAVE).orElse(0) + point.optional(STRUT).orElse(0),
                noise(point, run),
                run == null ? null : run.window());
        if (tow.speed() * length < AT_REST) {
            throw Refusal.of("at %.3g m/s the model is at rest. Name such a record under \"zero\".", tow.speed());
        }
        if (tow.reynolds() < LEAST_REYNOLDS) {
            throw Refusal.of("no friction line holds at Re = %.3g. Check water.viscosity.", tow.reynolds());
        }
        if (resistance <= 0 || resistance <= tow.interference()) {
            throw Refusal.of(
                    "its resistance of %.4g N leaves nothing for the hull. Check the zero and the sign.", resistance);
        }
        return tow;
    }

    private static @Nullable Noise noise(Point point, @Nullable SteadyRun run) {
        double resistance = point.value(RESISTANCE);
        if (point.has(UNCERTAINTY)) {
            return new Noise(Math.abs(point.value(UNCERTAINTY) / resistance), 0, Double.POSITIVE_INFINITY);
        }
        Double recorded = run == null ? null : run.uncertainties().get(RESISTANCE);
        return run == null || recorded == null
                ? null
                : new Noise(
                        Math.abs(recorded / resistance),
                        Math.abs(run.uncertainties().getOrDefault(SPEED, 0.0) / point.value(SPEED)),
                        run.estimate(RESISTANCE).degreesOfFreedom());
    }

    /** A density or viscosity that is given for the campaign's temperature follows the table to the point's own. */
    private Water water(Point point) {
        if (!point.has(TEMPERATURE)) {
            return new Water(tankWater.density(), tankWater.viscosity());
        }
        Water own = tankWater.waterAt(point.value(TEMPERATURE));
        if (!tankWater.has("temperature")) {
            return new Water(
                    tankWater.optionalNumber("density").orElse(own.density()),
                    tankWater.optionalNumber("viscosity").orElse(own.viscosity()));
        }
        Water usual = tankWater.waterAt(tankWater.number("temperature"));
        return new Water(
                tankWater.density() * own.density() / usual.density(),
                tankWater.viscosity() * own.viscosity() / usual.viscosity());
    }
}
