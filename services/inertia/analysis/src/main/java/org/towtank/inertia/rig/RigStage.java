package org.towtank.inertia.rig;

import static org.towtank.inertia.rig.RigModel.EFFICIENCY;
import static org.towtank.inertia.rig.RigModel.FRICTION;
import static org.towtank.inertia.rig.RigModel.LOSSES;
import static org.towtank.inertia.rig.RigModel.MASS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;
import org.towtank.inertia.stages.DragCurve;
import org.towtank.inertia.stages.Drive;
import org.towtank.inertia.stages.StageEquations;
import org.towtank.inertia.stages.StageEquations.Block;

/**
 * A pull or a coast with a ballast m on the line, after Taranukha, Koshkin, Selivanov and Shadrin, eq. (2):
 *
 * <pre>(M + m + η·w/n²)·dv/dt = η·w·g/n − μ·m − Σ c_k·v^k</pre>
 *
 * @param feltMass w/n², kg; 0 in a coast
 * @param terms the integrated equation's, for η = 1, reduced to a triangle with the same sums of products
 * @param noise the record's
 * @param resolution what a misfit is judged by
 */
record RigStage(double ballast, double feltMass, double[][] terms, int freedom, double noise, double resolution) {

    /** @param constants as far as they are known, which tells how noise spreads through the integrals */
    static List<RigStage> of(RigRun run, RigModel model, double[] constants) {
        double mass = constants[MASS] + run.ballast();
        DragCurve drag = DragCurve.inPlainSpeed(Arrays.stream(constants, LOSSES, constants.length)
                .map(loss -> mass > 0 ? loss / mass : 0)
                .toArray());
        return StageEquations.of(run.tow(), new Drive(model.ratio(), 1))
                .map(stage -> {
                    Block block = stage.block(drag, model.degree());
                    double[][] upper = new QRDecomposition(new Array2DRowRealMatrix(block.rows(), false))
                            .getR()
                            .getData();
                    return new RigStage(
                            run.ballast(),
                            stage.feltMass(),
                            Arrays.copyOf(upper, upper[0].length),
                            block.degreesOfFreedom(),
                            block.noise(),
                            block.resolution());
                })
                .toList();
    }

    /** The momentum that the equation leaves unexplained, as rows of its slopes by each constant and then itself. */
    Stream<double[]> momenta(double[] constants) {
        return Arrays.stream(terms).map(term -> {
            double speed = term[term.length - 1];
            double[] row = new double[constants.length + 1];
            row[MASS] = speed;
            row[EFFICIENCY] = -term[0];
            row[FRICTION] = -ballast * term[1];
            for (int k = LOSSES; k < constants.length; k++) {
                row[k] = -term[1 + k - LOSSES];
            }
            row[constants.length] = ballast * speed;
            for (int k = 0; k < constants.length; k++) {
                row[constants.length] += row[k] * constants[k];
            }
            return row;
        });
    }

    /** The same over the whole mass. That is the error of the measured speed, so its noise biases nothing. */
    Stream<double[]> speeds(double[] constants) {
        double mass = constants[MASS] + ballast + constants[EFFICIENCY] * feltMass;
        return momenta(constants).map(row -> {
            double error = row[constants.length] / mass;
            row[MASS] -= error;
            row[EFFICIENCY] -= error * feltMass;
            Arrays.setAll(row, k -> row[k] / mass);
            return row;
        });
    }

    /** The standard deviation of the record about the equation. */
    double misfit(double[] constants) {
        return Math.sqrt(speeds(constants)
                        .mapToDouble(row -> row[constants.length] * row[constants.length])
                        .sum()
                / freedom);
    }
}
