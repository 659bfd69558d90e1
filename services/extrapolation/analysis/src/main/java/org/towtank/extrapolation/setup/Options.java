package org.towtank.extrapolation.setup;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.towtank.campaign.keys.Settings;

/**
 * The keys under {@code options}.
 *
 * @param methods without repeats
 * @param formFactor 1 + k
 * @param hullRoughness ks, m
 */
public record Options(
        List<Method> methods,
        Correction blockage,
        OptionalDouble allowance,
        OptionalDouble formFactor,
        double hullRoughness,
        OptionalDouble roughness,
        OptionalDouble openings,
        double enstaAllowance) {

    /** The correction for blockage. */
    public enum Correction {
        NONE,
        SCHUSTER,
        TAMURA
    }

    static Options of(Settings options) {
        return new Options(
                Method.chosenIn(options),
                Correction.valueOf(
                        options.optionalText("blockage").orElse("none").toUpperCase(Locale.ROOT)),
                options.optionalNumber("allowance"),
                options.optionalNumber("formFactor"),
                options.number("hullRoughness"),
                options.optionalNumber("roughness"),
                options.optionalNumber("openings"),
                options.number("enstaAllowance"));
    }
}
