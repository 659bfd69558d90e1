package org.towtank.extrapolation.plausibility;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.result.Findings;
import org.towtank.extrapolation.setup.Setup;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.numerics.Water;
import org.towtank.numerics.units.Unit;

/** Warns of a measured resistance that no hull has. Each check is of most of the points, so that one bad point does not raise it. */
public final class TowChecks {
    /** C_T over the friction line. The margin is for the noise on a very slender hull. */
    private static final double LEAST_RATIO = 0.98;
    /** A barge or a planing hull at its hump stays below this. */
    private static final double MOST_RATIO = 10;
    /** Below this Reynolds number the flow may be laminar over most of the hull. */
    private static final double TURBULENT_FROM = 5e5;
    /** A planing hull's resistance may level off above this Froude number. */
    private static final double DISPLACEMENT_UP_TO = 0.4;

    private static final int FEWEST_FOR_EXPONENT = 4;
    private static final double LEAST_SPEED_RATIO = 1.15;

    /** @param factor by which the slip multiplies C_T */
    private record Slip(String name, double factor) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("knots read as m/s", Math.pow(Unit.KNOT.toSi(1), 2)),
            new Slip("km/h read as m/s", Math.pow(3.6, -2)),
            new Slip("ft/s read as m/s", Math.pow(0.3048, 2)),
            new Slip("kgf read as N", 1 / Water.GRAVITY),
            new Slip("lbf read as N", 1 / 4.448),
            new Slip("kN read as N", 1e-3),
            new Slip("N read as kgf", Water.GRAVITY),
            new Slip("grams read as N", 1000 / Water.GRAVITY),
            new Slip("mN read as N", 1e3));

    private TowChecks() {}

    /** @param tows at least one */
    public static void check(List<Tow> tows, Setup setup, Findings findings) {
        double area = setup.model().wettedArea();
        KeyChecks.checkWater("water", tows.get(0).water(), findings);
        checkFriction(tows, area, findings);
        setup.options().formFactor().ifPresent(given -> checkFormFactor(tows, area, given, findings));
        for (Configuration configuration : Configuration.values()) {
            checkExponent(
                    tows.stream()
                            .filter(tow -> tow.configuration() == configuration)
                            .toList(),
                    findings);
        }
        new Usual("The wave and strut resistance over the total", 0, 0.9, "")
                .check(
                        percentile(tows, tow -> tow.interference() / tow.resistance(), 25),
                        "Both are taken off, so write them as positive forces in N.",
                        findings);
        new Usual("resistanceUncertainty over the resistance", 0, 0.25, "")
                .check(
                        percentile(tows, Tow::noiseOrZero, 50),
                        "It is a force in N, not a percentage or the record's own scatter.",
                        findings);
    }

    private static void checkFriction(List<Tow> tows, double area, Findings findings) {
        ToDoubleFunction<Tow> overLine = tow -> tow.total(area) / FrictionLine.ITTC_1957.at(tow.reynolds());
        double overLeast = percentile(tows, tow -> tow.total(area) / leastFriction(tow.reynolds()), 50);
        // Waves raise C_T at the faster speeds, so the upper limit is for the lower quarter of the points.
        double low = percentile(tows, overLine, 25);
        if (overLeast < LEAST_RATIO || low > MOST_RATIO) {
            double ratio = percentile(tows, overLine, 50);
            new Usual("At most speeds, C_T over the friction line", 1, MOST_RATIO, "")
                    .check(ratio, "Check the gain, the units and model.wettedArea." + slipsThatGive(low), findings);
        }
    }

    private static double leastFriction(double reynolds) {
        return reynolds < TURBULENT_FROM ? FrictionLine.blasius(reynolds) : FrictionLine.ITTC_1957.at(reynolds);
    }

    private static String slipsThatGive(double ratio) {
        List<String> names = SLIPS.stream()
                .filter(slip -> ratio / slip.factor() > 1 && ratio / slip.factor() < 2)
                .map(Slip::name)
                .toList();
        return names.isEmpty() ? "" : " It would fit " + String.join(", or ", names) + ".";
    }

    private static void checkFormFactor(List<Tow> tows, double area, double formFactor, Findings findings) {
        double measured = percentile(tows, tow -> tow.total(area) / leastFriction(tow.reynolds()), 50);
        if (measured >= LEAST_RATIO) {
            new Usual("options.formFactor", 1, 1.05 * measured, "")
                    .check(
                            formFactor,
                            "It leaves a negative C_R at most speeds. Check it, the gain and model.wettedArea.",
                            findings);
        }
    }

    /** Friction alone grows with V^1.8, and in laminar flow with V^1.5. A constant force on top lowers the exponent. */
    private static void checkExponent(List<Tow> tows, Findings findings) {
        List<Tow> slow = tows.stream()
                .filter(tow -> tow.froude() < DISPLACEMENT_UP_TO)
                .sorted(Comparator.comparingDouble(Tow::speed))
                .toList();
        int half = slow.size() / 2;
        double[] exponents = IntStream.range(half, slow.size())
                .filter(i -> slow.get(i).speed()
                        > LEAST_SPEED_RATIO * slow.get(i - half).speed())
                .mapToDouble(i -> Math.log(
                                slow.get(i).resistance() / slow.get(i - half).resistance())
                        / Math.log(slow.get(i).speed() / slow.get(i - half).speed()))
                .toArray();
        if (slow.size() >= FEWEST_FOR_EXPONENT && exponents.length > 1) {
            new Usual("The power of the speed with which the resistance grows", 1.4, 8, "")
                    .check(
                            StatUtils.percentile(exponents, 50),
                            "Is the zero missing, or the sign reversed about a zero, or the column another?",
                            findings);
        }
    }

    private static double percentile(List<Tow> tows, ToDoubleFunction<Tow> quantity, double percent) {
        return StatUtils.percentile(tows.stream().mapToDouble(quantity).toArray(), percent);
    }
}
