package org.towtank.portal.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Algorithm;
import org.towtank.engine.Catalogue;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.ResultId;

/**
 * A result as lists show it.
 *
 * @param offset its place on the tank's results topic
 * @param outdated whether an older version made it
 */
public record ResultSummary(
        ResultId id,
        CampaignId campaign,
        long offset,
        Instant computed,
        Algorithm algorithm,
        JsonNode options,
        @Nullable String failure,
        int sharedVersion,
        boolean outdated) {

    static final String SELECT =
            "select id, campaign, logOffset, atMillis, algorithm, algorithmVersion, options, failure, sharedVersion, kind, settings from ResultRow ";

    static ResultSummary of(Object[] row, Catalogue catalogue) {
        var algorithm = new Algorithm((String) row[4], (Integer) row[5]);
        JsonNode options = Json.parse((String) row[6]);
        int sharedVersion = (Integer) row[8];
        JsonNode keys = Json.parseObject((String) row[10]).set("options", options);
        return new ResultSummary(
                new ResultId((String) row[0]),
                new CampaignId((String) row[1]),
                (Long) row[2],
                Instant.ofEpochMilli((Long) row[3]),
                algorithm,
                options,
                (String) row[7],
                sharedVersion,
                catalogue.isOutdated((String) row[9], algorithm, sharedVersion, keys));
    }
}
