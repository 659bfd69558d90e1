package org.towtank.inertia.rig;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;

/**
 * A rig's constants, as written to a result and read back from it.
 *
 * @param constants by the result's names; without the efficiency if the runs could not tell it
 * @param fastest the greatest speed of the runs, m/s
 */
public record RigCalibration(Map<String, Estimate> constants, double fastest) {
    public static final String EFFICIENCY = "efficiency";
    public static final String MOVING_MASS = "movingMass";

    /** The typed one, which the other constants are in proportion to. As a value, it passes its error on with theirs. */
    public static final String ASSUMED_EFFICIENCY = "assumedEfficiency";

    static final String BALLAST_FRICTION = "ballastFriction";

    private static final String FASTEST = "fastest";
    private static final Map<String, String> UNITS = Map.of(
            MOVING_MASS,
            "kg",
            BALLAST_FRICTION,
            "N/kg",
            loss(0),
            "N",
            loss(1),
            "N·s/m",
            loss(2),
            "N·s²/m²",
            loss(3),
            "N·s³/m³");

    /**
     * The constants are exact here, since the budget brings their errors.
     *
     * @param result a successful one of the kind {@code towing-rig}
     */
    public static RigCalibration of(Result result) {
        Map<String, Estimate> constants = new LinkedHashMap<>();
        result.values().forEach((name, value) -> constants.put(name, Estimate.exact(value.value())));
        return new RigCalibration(
                constants, Objects.requireNonNull(constants.remove(FASTEST)).value());
    }

    public OptionalDouble value(String name) {
        Estimate constant = constants.get(name);
        return constant == null ? OptionalDouble.empty() : OptionalDouble.of(constant.value());
    }

    /** N against m/s. */
    public PolynomialFunction losses() {
        return new PolynomialFunction(
                lossTerms().stream().mapToDouble(Estimate::value).toArray());
    }

    Estimate lossesAt(double speed) {
        List<Estimate> terms = lossTerms();
        return Estimate.combined(losses().value(speed), LeastSquares.powers(speed, terms.size() - 1), terms);
    }

    static String loss(int power) {
        return "loss" + power;
    }

    void write(Findings findings) {
        constants.forEach((name, constant) -> findings.value(name, constant, UNITS.getOrDefault(name, "1")));
        findings.figure(FASTEST, fastest, "m/s");
    }

    private List<Estimate> lossTerms() {
        return IntStream.iterate(0, power -> constants.containsKey(loss(power)), power -> power + 1)
                .mapToObj(power -> Objects.requireNonNull(constants.get(loss(power))))
                .toList();
    }
}
