package org.towtank.campaign.keys;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Estimate;

/** Keeps an {@link Estimate} in a reduction with its degrees of freedom. Its correlations are not kept. */
@JsonSerialize(converter = EstimateJson.Write.class)
@JsonDeserialize(converter = EstimateJson.Read.class)
interface EstimateJson {
    record Kept(
            double value,
            @Nullable Double uncertainty,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double dof) {}

    final class Write extends StdConverter<Estimate, Kept> {
        @Override
        public Kept convert(Estimate estimate) {
            double dof = estimate.degreesOfFreedom();
            return new Kept(estimate.value(), estimate.uncertainty(), Double.isFinite(dof) ? dof : null);
        }
    }

    final class Read extends StdConverter<Kept, Estimate> {
        @Override
        public Estimate convert(Kept kept) {
            return kept.uncertainty == null || kept.dof == null
                    ? new Estimate(kept.value, kept.uncertainty)
                    : Estimate.of(kept.value, kept.uncertainty, kept.dof);
        }
    }
}
