package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.junit.jupiter.api.Test;

class EstimateTest {
    /** The example of the GUM, G.4.1: a product of three means of 10, 5 and 15 observations. */
    @Test
    void aProductHasTheUncertaintyAndDegreesOfFreedomOfTheGumsExample() {
        Estimate product = Estimate.through(
                x -> x[0] * x[1] * x[2],
                List.of(Estimate.of(1, 0.0025, 9), Estimate.of(1, 0.0057, 4), Estimate.of(1, 0.0082, 14)));

        assertThat(product.uncertainty()).isCloseTo(0.0103, within(0.00005));
        assertThat(product.degreesOfFreedom()).isCloseTo(19.0, within(0.05));
    }

    @Test
    void whatTwoEstimatesShareIsAddedBeforeItIsSquared() {
        Estimate common = Estimate.of(10, 12, 5);
        Estimate first = common.plus(Estimate.of(1, 3, 5));
        Estimate second = common.plus(Estimate.of(2, 4, 5));

        assertThat(second.minus(first).uncertainty()).isCloseTo(5, within(1e-12));
        assertThat(second.plus(first).uncertainty()).isCloseTo(Math.hypot(24, 5), within(1e-12));
    }

    @Test
    void theParametersOfOneFitKeepTheirCovarianceAndItsDegreesOfFreedom() {
        List<Estimate> fit = Estimate.correlated(
                new double[] {1, 2},
                new Array2DRowRealMatrix(new double[][] {{4, -3}, {-3, 9}}),
                ErrorSource.scatter(7));

        Estimate sum = fit.get(0).plus(fit.get(1));

        assertThat(sum.uncertainty()).isCloseTo(Math.sqrt(4 + 9 - 6), within(1e-12));
        assertThat(sum.degreesOfFreedom()).isEqualTo(7);
    }

    @Test
    void anUnknownUncertaintyIsNotTakenForZero() {
        assertThat(Estimate.of(1, 2, 3).plus(Estimate.meanOf(5)).uncertainty()).isNull();
    }
}
