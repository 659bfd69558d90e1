package org.towtank.extrapolation;

import static org.towtank.extrapolation.tows.TowColumns.CONFIGURATION;
import static org.towtank.extrapolation.tows.TowColumns.RESISTANCE;
import static org.towtank.extrapolation.tows.TowColumns.STRUT;
import static org.towtank.extrapolation.tows.TowColumns.TEMPERATURE;
import static org.towtank.extrapolation.tows.TowColumns.UNCERTAINTY;
import static org.towtank.extrapolation.tows.TowColumns.WAVE;

import java.util.Arrays;
import java.util.List;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.TextShape;
import org.towtank.extrapolation.setup.Method;
import org.towtank.numerics.units.Dimension;

/** What a resistance campaign may say. */
final class ResistanceKeys {
    static final String KIND = "resistance";

    /** Narrow enough to catch a coefficient that is written in thousandths. */
    private static final NumberShape ALLOWANCE = NumberShape.between(-0.01, 0.01);

    private ResistanceKeys() {}

    static Kind kind() {
        return new Kind(KIND, "Resistance and its extrapolation", groups(), List.of(), quantities());
    }

    static List<Key> groups() {
        return List.of(
                Key.group(
                                "model",
                                "the hull",
                                Key.positive("length", "m").required(),
                                Key.positive("beam", "m"),
                                Key.positive("wettedArea", "of the bare hull, m²")
                                        .required(),
                                Key.notNegative("appendageArea", "wetted, m²"),
                                Key.positive("depth", "of a submerged body's axis, m"),
                                Key.positive("sectionArea", "of the greatest cross-section under water, m²"))
                        .required(),
                Key.group(
                        "basin",
                        "the tank, for blockage and shallow water",
                        Key.positive("width", "m"),
                        Key.positive("depth", "of the water, m")),
                Key.group(
                        "ship",
                        "the full-scale ship",
                        Key.positive("scale", "the ship's length over the model's")
                                .required(),
                        CommonKeys.water("the ship's water; sea water at 15 °C if absent"),
                        Key.list(
                                "knots",
                                "the speeds to report; by default the tested ones, not faired",
                                NumberShape.POSITIVE),
                        Key.list("thrusts", "resistances, N, at which to report the speed", NumberShape.POSITIVE),
                        Key.notNegative("frontalArea", "above water, m²"),
                        Key.notNegative("airDrag", "the air drag coefficient").orElse("0.8")),
                options().required());
    }

    private static Key options() {
        var methods =
                new TextShape(Arrays.stream(Method.values()).map(Method::key).toList());
        return Key.group(
                "options",
                "choices of method",
                Key.of(
                                "methods",
                                "one or more of " + String.join(", ", methods.choices()),
                                new ListShape(methods, 1, 4))
                        .required(),
                Key.of("roughness", "krylov: the coefficient for roughness, such as 0.0003", ALLOWANCE),
                Key.of("openings", "krylov: the coefficient for openings", ALLOWANCE),
                Key.of("enstaAllowance", "ensta: δ, for roughness and openings", ALLOWANCE)
                        .orElse("0.0005"),
                Key.of("allowance", "ittc57 and ittc78: the correlation allowance", ALLOWANCE),
                Key.of("formFactor", "ittc78: 1 + k; by Prohaska's method if absent", NumberShape.between(1, 3)),
                Key.of("hullRoughness", "ittc78: ks, m", NumberShape.between(0, 0.01))
                        .orElse("0.00015"),
                Key.choice(
                        "blockage",
                        "ittc57 and ittc78: the correction for the tank's section",
                        "none",
                        "schuster",
                        "tamura"));
    }

    private static List<Quantity> quantities() {
        return List.of(
                Quantity.SPEED,
                Quantity.load(RESISTANCE, "the towing force", Dimension.FORCE)
                        .alsoCalled("R", "RT", "RTm", "drag", "Сопротивление", "阻力"),
                Quantity.of(UNCERTAINTY, "one standard deviation of a point's resistance", Dimension.FORCE.si()),
                Quantity.label(CONFIGURATION, "bare or appended"),
                Quantity.of(TEMPERATURE, "the water's temperature", Dimension.TEMPERATURE.si())
                        .alsoCalled("temp", "water temperature", "Температура", "水温"),
                Quantity.of(WAVE, "ensta: wave resistance to take off", Dimension.FORCE.si()),
                Quantity.of(STRUT, "ensta: the struts' resistance to take off", Dimension.FORCE.si()));
    }
}
