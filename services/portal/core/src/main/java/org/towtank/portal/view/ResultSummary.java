package org.towtank.portal.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Algorithm;

/**
 * A result as lists show it.
 *
 * @param offset its place on the tank's results topic
 */
public record ResultSummary(
        String id,
        String campaign,
        long offset,
        Instant computed,
        Algorithm algorithm,
        JsonNode options,
        @Nullable String failure) {

    static final String SELECT =
            "select id, campaign, logOffset, atMillis, algorithm, algorithmVersion, options, failure from ResultRow ";

    static ResultSummary of(Object[] row) {
        return new ResultSummary(
                (String) row[0],
                (String) row[1],
                (Long) row[2],
                Instant.ofEpochMilli((Long) row[3]),
                new Algorithm((String) row[4], (Integer) row[5]),
                Json.parse((String) row[6]),
                (String) row[7]);
    }
}
