package org.towtank.extrapolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;

/** Tows a {@link SimulatedHull} with seeded noise, and analyses the points without a file. */
final class Simulation {
    private static final double SCALE = 25;
    private static final double KNOT = 1852.0 / 3600;
    private static final String KEYS = """
            {"model": {"length": 4.5, "wettedArea": 4, "beam": 0.5, "appendageArea": 0},
             "water": {"density": 1000, "viscosity": 1.1e-6},
             "ship": {"scale": 25, "water": {"density": 1025, "viscosity": 1.2e-6}, "knots": %s, "frontalArea": 0, "airDrag": 0.8},
             "options": {"methods": ["%s"], "allowance": 0, "hullRoughness": 0.00015, "enstaAllowance": 0}}""";

    private final SimulatedHull hull;
    private final double[] froudes;
    private final DoubleUnaryOperator noise;
    private final Random random;

    /** @param noise the standard deviation over the resistance, at a Froude number */
    Simulation(SimulatedHull hull, double[] froudes, DoubleUnaryOperator noise, long seed) {
        this.hull = hull;
        this.froudes = froudes;
        this.noise = noise;
        random = new Random(seed);
    }

    /** One campaign, reported at some Froude numbers. The faults are shares of the resistance, by the point's index. */
    Findings run(String method, Map<Integer, Double> faults, double... reported) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < froudes.length; i++) {
            double speed = froudes[i] * SimulatedHull.CRITICAL_SPEED;
            double error = noise.applyAsDouble(froudes[i]) * random.nextGaussian() + faults.getOrDefault(i, 0.0);
            double force = hull.total(froudes[i]) * (1 + error) * 500 * speed * speed * 4;
            points.add(new Point(
                    "" + i, Map.of("speed", speed, "resistance", force), Map.of("configuration", "appended")));
        }
        double[] knots =
                Arrays.stream(reported).map(froude -> shipSpeed(froude) / KNOT).toArray();
        var keys = Settings.of(Json.parse(KEYS.formatted(Arrays.toString(knots), method)));
        var findings = new Findings();
        new Resistance().conclude(new Evidence<SteadyRun>(keys, points, List.of(), Map.of(), null), findings);
        return findings;
    }

    /**
     * What sound campaigns gave, each reported at five speeds spread over the range. All are shares: the warnings of
     * the campaigns, and the rest of the speeds.
     *
     * @param covered the 95 % interval holds the truth
     * @param silentlyWrong the error is over 2 % and beyond the interval, and the campaign has no warning
     */
    record Sound(
            double rmsError,
            double rmsStated,
            double covered,
            double silentlyWrong,
            double outlier,
            double sparse,
            double other) {}

    Sound sound(String method, int campaigns) {

        double[] sums = new double[7];
        int reported = 0;
        for (int i = 0; i < campaigns; i++) {
            double[] asked = IntStream.range(0, 5)
                    .mapToDouble(fifth -> hull.at((fifth + random.nextDouble()) / 5))
                    .toArray();
            Findings findings = run(method, Map.of(), asked);
            for (ResultTable.Row row : findings.table("ship").rows()) {
                double truth = shipResistance(method, row.number("Fr").orElseThrow());
                double error = Math.abs(row.number("resistance").orElseThrow() / truth - 1);
                double stated = row.number("resistanceUncertainty").orElse(Double.NaN) / truth;
                reported++;
                sums[0] += error * error;
                sums[1] += stated * stated;
                boolean isCovered = row.number("resistanceLow").orElse(Double.NaN) <= truth
                        && truth <= row.number("resistanceHigh").orElse(Double.NaN);
                sums[2] += count(isCovered);
                sums[3] +=
                        count(error > 0.02 && !isCovered && findings.warnings().isEmpty());
            }
            sums[4] += count(warns(findings, "outlier"));
            sums[5] += count(warns(findings, "sparse-speeds"));
            sums[6] += count(findings.warnings().stream()
                    .anyMatch(each -> !List.of("outlier", "sparse-speeds").contains(each.code())));
        }
        return new Sound(
                Math.sqrt(sums[0] / reported),
                Math.sqrt(sums[1] / reported),
                sums[2] / reported,
                sums[3] / reported,
                sums[4] / campaigns,
                sums[5] / campaigns,
                sums[6] / campaigns);
    }

    /** The share of sound campaigns that raise a warning. */
    double falseAlarms(String method, String code, int campaigns) {
        return IntStream.range(0, campaigns)
                        .filter(i -> warns(run(method, Map.of(), hull.at(0.5)), code))
                        .count()
                / (double) campaigns;
    }

    /** The share of campaigns in which a fault of either sign at one of these points is marked, and no other point. */
    double found(String method, double fault, int campaigns, int... places) {
        int hits = 0;
        for (int i = 0; i < campaigns; i++) {
            int place = places[random.nextInt(places.length)];
            Findings findings = run(method, Map.of(place, random.nextBoolean() ? fault : -fault), hull.at(0.5));
            hits += count(suspects(findings).equals(List.of(place)));
        }
        return hits / (double) campaigns;
    }

    double shipResistance(double froude) {
        return shipResistance("ittc57", froude);
    }

    /** By either ITTC method, worked apart from the product. */
    private double shipResistance(String method, double froude) {
        double speed = shipSpeed(froude);
        double reynolds = speed * 4.5 * SCALE / 1.2e-6;
        double frictionLost = SimulatedHull.friction(froude * SimulatedHull.CRITICAL_SPEED * 4.5 / 1.1e-6)
                - SimulatedHull.friction(reynolds);
        double roughness = 0.044 * (Math.cbrt(0.00015 / (4.5 * SCALE)) - 10 / Math.cbrt(reynolds)) + 0.000125;
        double total = hull.total(froude) + (method.equals("ittc78") ? roughness - 1.2 * frictionLost : -frictionLost);
        return total * 1025 / 2 * speed * speed * 4 * SCALE * SCALE;
    }

    static boolean warns(Findings findings, String code) {
        return findings.warnings().stream().anyMatch(warning -> warning.code().equals(code));
    }

    static List<Integer> suspects(Findings findings) {
        return findings.table("points").rows().stream()
                .filter(row -> row.text("suspect").equals("true"))
                .map(row -> Integer.valueOf(row.text("point")))
                .toList();
    }

    private static double shipSpeed(double froude) {
        return froude * SimulatedHull.CRITICAL_SPEED * Math.sqrt(SCALE);
    }

    private static int count(boolean event) {
        return event ? 1 : 0;
    }
}
