package org.towtank.extrapolation.tows;

import static org.towtank.extrapolation.ResistanceKeys.CONFIGURATION;
import static org.towtank.extrapolation.ResistanceKeys.RESISTANCE;
import static org.towtank.extrapolation.ResistanceKeys.SPEED;
import static org.towtank.extrapolation.ResistanceKeys.STRUT;
import static org.towtank.extrapolation.ResistanceKeys.TEMPERATURE;
import static org.towtank.extrapolation.ResistanceKeys.UNCERTAINTY;
import static org.towtank.extrapolation.ResistanceKeys.WAVE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Water;

/** Makes tows of a campaign's points and averaged records, and leaves out those that have no coefficient. */
public final class Tows {
    /** Far below any test, and safely above the pole of the friction lines. */
    private static final double LEAST_REYNOLDS = 2e4;

    private final Settings campaign;
    private final Findings findings;
    private final double sign;
    private final List<Tow> tows = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    private Tows(Settings campaign, Findings findings, double sign) {
        this.campaign = campaign;
        this.findings = findings;
        this.sign = sign;
    }

    public static List<Tow> of(Evidence<SteadyRun> evidence, Findings findings) {
        double sum = Stream.concat(
                        evidence.points().stream(), evidence.runs().stream().map(SteadyRun::point))
                .mapToDouble(point -> point.optional(RESISTANCE).orElse(0))
                .sum();
        if (sum < 0) {
            findings.warn("sign", "The resistance is recorded as negative, and is turned round.");
        }
        var found = new Tows(evidence.campaign(), findings, sum < 0 ? -1 : 1);
        evidence.points().forEach(point -> found.add(point, null, null));
        evidence.runs()
                .forEach(run -> found.add(run.point(), run.uncertainties().get(RESISTANCE), run.window()));
        if (found.tows.isEmpty()) {
            throw new Refusal("No point can be used. " + found.reasons.get(0));
        }
        return List.copyOf(found.tows);
    }

    private void add(Point point, @Nullable Double recordedUncertainty, @Nullable Window window) {
        try {
            tows.add(tow(point, recordedUncertainty, window));
        } catch (KeyRefusal ofTheWholeCampaign) {
            throw ofTheWholeCampaign;
        } catch (Refusal refusal) {
            reasons.add(refusal.at(point.id()).reason());
            findings.warn("point-unusable", "%s is left out: %s", point.id(), refusal.reason());
        }
    }

    private Tow tow(Point point, @Nullable Double recordedUncertainty, @Nullable Window window) {
        double resistance = sign * point.value(RESISTANCE);
        Double uncertainty = point.has(UNCERTAINTY) ? Double.valueOf(point.value(UNCERTAINTY)) : recordedUncertainty;
        var tow = new Tow(
                point.id(),
                point.label(CONFIGURATION).map(Configuration::named).orElse(Configuration.UNSTATED),
                campaign.number("model.length"),
                water(point),
                Math.abs(point.value(SPEED)),
                resistance,
                point.optional(WAVE).orElse(0) + point.optional(STRUT).orElse(0),
                uncertainty == null ? null : Math.abs(uncertainty / resistance),
                window);
        if (tow.reynolds() < LEAST_REYNOLDS) {
            throw Refusal.of("at %.3g m/s the model is at rest. Name such a record under \"zero\".", tow.speed());
        }
        if (resistance <= 0 || resistance <= tow.interference()) {
            throw Refusal.of(
                    "its resistance of %.4g N leaves nothing for the hull. Check the zero and the sign.", resistance);
        }
        return tow;
    }

    /** A density or viscosity that is given for the campaign's temperature follows the table to the point's own. */
    private Water water(Point point) {
        Settings water = campaign.at("water");
        if (!point.has(TEMPERATURE)) {
            return new Water(water.density(), water.viscosity());
        }
        Water own = water.waterAt(point.value(TEMPERATURE));
        if (!water.has("temperature")) {
            return new Water(
                    water.optionalNumber("density").orElse(own.density()),
                    water.optionalNumber("viscosity").orElse(own.viscosity()));
        }
        Water usual = water.waterAt(water.number("temperature"));
        return new Water(
                water.density() * own.density() / usual.density(),
                water.viscosity() * own.viscosity() / usual.viscosity());
    }
}
