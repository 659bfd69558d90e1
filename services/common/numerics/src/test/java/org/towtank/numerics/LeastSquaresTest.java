package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Validation against the certified values of NIST's Statistical Reference Datasets for linear regression. */
class LeastSquaresTest {
    @Test
    void noInt1() {
        double[][] design =
                IntStream.rangeClosed(60, 70).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
        LinearFit fit = LeastSquares.fit(
                design, IntStream.rangeClosed(130, 140).asDoubleStream().toArray());

        assertThat(fit.coefficient(0).value()).isCloseTo(2.07438016528926, within(1e-13));
        assertThat(fit.coefficient(0).uncertainty()).isCloseTo(0.0165289256198347, within(1e-14));
        assertThat(fit.scatter().orElseThrow()).isCloseTo(3.56753034006338, within(1e-12));
    }

    /** Wampler1's quintic, with all coefficients 1, is ill-conditioned; Wampler3 adds large residuals to it. */
    @Test
    void wampler3() {
        double[] x = IntStream.rangeClosed(0, 20).asDoubleStream().toArray();
        double[] y = {
            760, -2042, 2111, -1684, 3888, 1858, 11379, 17560, 39287, 64382, 113159, 175108, 273291, 400186, 581243,
            811568, 1121004, 1506550, 2002767, 2611612, 3369180
        };
        double[] deviations = {
            2152.32624678170, 2363.55173469681, 779.343524331583, 101.475507550350, 5.64566512170752, 0.112324854679312
        };
        LinearFit fit = LeastSquares.polynomial(x, y, 5);

        for (int k = 0; k <= 5; k++) {
            assertThat(fit.coefficient(k).value()).isCloseTo(1, within(1e-8));
            assertThat(fit.coefficient(k).uncertainty()).isCloseTo(deviations[k], withinPercentage(1e-8));
        }
        assertThat(fit.scatter().orElseThrow()).isCloseTo(2360.14502379268, within(1e-8));
    }

    /** Closed form: a line's leverage is 1/n + (x − x̄)²/Σ(x − x̄)². */
    @Test
    void leverageOfALine() {
        LinearFit fit = LeastSquares.polynomial(new double[] {1, 2, 3, 4, 5}, new double[] {2, 1, 4, 3, 5}, 1);

        assertThat(fit.design().leverage(LeastSquares.powers(7, 1))).isCloseTo(0.2 + 16 / 10.0, within(1e-12));
    }

    @Test
    void anExactFitStatesNoUncertainty() {
        Estimate slope = LeastSquares.polynomial(new double[] {1, 3}, new double[] {2, 8}, 1)
                .coefficient(1);

        assertThat(slope.value()).isCloseTo(3, within(1e-12));
        assertThat(slope.uncertainty()).isNull();
    }

    @Test
    void refusesTooFewOrCollinearPoints() {
        assertThatThrownBy(() -> LeastSquares.polynomial(new double[] {1}, new double[] {1}, 1))
                .isInstanceOf(Underdetermined.class);
        assertThatThrownBy(() -> LeastSquares.polynomial(new double[] {2, 2, 2}, new double[] {1, 2, 3}, 1))
                .isInstanceOf(Underdetermined.class);
    }
}
