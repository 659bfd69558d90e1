package org.towtank.portal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.engine.budget.SharedSources;
import org.towtank.numerics.Estimate;

class ComparisonTest {
    @Test
    void rowsArePairedByTheirLabelsAndNotByTheirPlace() {
        Comparison comparison = Comparison.of(ship(12, 100, 14, 200), ship(14, 230, 16, 400));

        assertThat(comparison.cells()).singleElement().satisfies(cell -> {
            assertThat(cell.row()).isEqualTo("ittc78, knots 14");
            assertThat(cell.value().difference()).isEqualTo(30);
            assertThat(cell.value().significance().high())
                    .as("t for 10 degrees of freedom")
                    .isCloseTo(30 + 2.228 * Math.hypot(3, 3), within(0.01));
            assertThat(cell.value().significance())
                    .returns(true, SharedSources.Difference::significant)
                    .returns(true, SharedSources.Difference::scatterOnly);
        });
    }

    /** Each resistance has a scatter of 3 with 5 degrees of freedom. */
    private static Result ship(double... knotsAndResistances) {
        var findings = new Findings();
        for (int i = 0; i < knotsAndResistances.length; i += 2) {
            findings.table("ship")
                    .addRow()
                    .with("method", "ittc78")
                    .with("knots", knotsAndResistances[i])
                    .with("froude", knotsAndResistances[1] / 1000)
                    .with("resistance", Estimate.of(knotsAndResistances[i + 1], 3, 5));
        }
        return new Result(
                1,
                "c",
                "c",
                "resistance",
                "main",
                "id",
                new Algorithm("a", 1),
                Json.object(),
                Json.object(),
                List.of(),
                findings.values(),
                findings.tables(),
                List.of(),
                List.of(),
                null);
    }
}
