package org.towtank.inertia.rig;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Estimate;

/**
 * A rig's fitted constants with their covariance, as written to a result and read back from it.
 *
 * @param names the result's; without the efficiency if the runs could not tell it
 * @param fastest the greatest speed of the runs, m/s
 */
public record RigCalibration(List<String> names, double[] values, RealMatrix covariance, double fastest) {
    public static final String EFFICIENCY = "efficiency";
    public static final String MOVING_MASS = "movingMass";

    static final String BALLAST_FRICTION = "ballastFriction";

    private static final String LOSS = "loss";
    private static final String FASTEST = "fastest";
    private static final String CORRELATIONS = "correlations";
    private static final String CONSTANT = "constant";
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

    /** @param result a successful one of the kind {@code towing-rig} */
    public static RigCalibration of(Result result) {
        List<ResultTable.Row> rows = result.rows(CORRELATIONS);
        List<String> names = rows.stream().map(row -> row.text(CONSTANT)).toList();
        double[] deviations = names.stream()
                .mapToDouble(
                        name -> Objects.requireNonNull(valueOf(result, name).uncertainty()))
                .toArray();
        RealMatrix covariance = MatrixUtils.createRealMatrix(names.size(), names.size());
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                covariance.setEntry(
                        i, j, rows.get(i).number(names.get(j)).orElseThrow() * deviations[i] * deviations[j]);
            }
        }
        return new RigCalibration(
                names,
                names.stream()
                        .mapToDouble(name -> valueOf(result, name).value())
                        .toArray(),
                covariance,
                valueOf(result, FASTEST).value());
    }

    public OptionalDouble value(String name) {
        return names.contains(name) ? OptionalDouble.of(values[names.indexOf(name)]) : OptionalDouble.empty();
    }

    /** N against m/s. */
    public PolynomialFunction losses() {
        return new PolynomialFunction(IntStream.iterate(0, power -> names.contains(loss(power)), power -> power + 1)
                .mapToDouble(power -> value(loss(power)).orElseThrow())
                .toArray());
    }

    /** The change of the losses at a speed per unit of the named constant. */
    public static double lossSlope(String name, double speed) {
        return name.startsWith(LOSS) ? Math.pow(speed, Integer.parseInt(name.substring(LOSS.length()))) : 0;
    }

    /** The standard uncertainty of anything that has these slopes by the constants' names. */
    public double uncertaintyOf(ToDoubleFunction<String> slope) {
        double[] slopes = names.stream().mapToDouble(slope).toArray();
        return Math.sqrt(Math.max(
                0,
                MatrixUtils.createRealVector(covariance.operate(slopes))
                        .dotProduct(MatrixUtils.createRealVector(slopes))));
    }

    double uncertaintyOf(String name) {
        return uncertaintyOf(other -> other.equals(name) ? 1 : 0);
    }

    static String loss(int power) {
        return LOSS + power;
    }

    void write(Findings findings) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            findings.value(name, new Estimate(values[i], uncertaintyOf(name)), UNITS.getOrDefault(name, "1"));
            ResultTable.Row row = findings.table(CORRELATIONS).addRow().with(CONSTANT, name);
            for (int j = 0; j < names.size(); j++) {
                row.with(names.get(j), covariance.getEntry(i, j) / (uncertaintyOf(name) * uncertaintyOf(names.get(j))));
            }
        }
        findings.value(FASTEST, Estimate.withoutUncertainty(fastest), "m/s");
    }

    private static Result.Value valueOf(Result result, String name) {
        return Objects.requireNonNull(result.values().get(name), name);
    }
}
