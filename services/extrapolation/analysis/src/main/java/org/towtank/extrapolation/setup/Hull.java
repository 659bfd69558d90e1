package org.towtank.extrapolation.setup;

import java.util.OptionalDouble;
import org.towtank.campaign.keys.Settings;

/**
 * The keys under {@code model}, in m and m².
 *
 * @param wettedArea of the bare hull
 * @param depth of a submerged body's axis
 */
public record Hull(
        double length,
        double wettedArea,
        OptionalDouble beam,
        OptionalDouble appendageArea,
        OptionalDouble depth,
        OptionalDouble sectionArea) {

    static Hull of(Settings model) {
        return new Hull(
                model.number("length"),
                model.number("wettedArea"),
                model.optionalNumber("beam"),
                model.optionalNumber("appendageArea"),
                model.optionalNumber("depth"),
                model.optionalNumber("sectionArea"));
    }
}
