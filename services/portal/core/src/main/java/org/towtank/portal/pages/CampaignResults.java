package org.towtank.portal.pages;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.towtank.campaign.result.Result;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.NotFound;
import org.towtank.portal.view.Results;
import org.towtank.schemas.ResultId;

/** A campaign's results, parsed. */
@Singleton
class CampaignResults {

    private final Results results;

    CampaignResults(Results results) {
        this.results = results;
    }

    Optional<Result> newest(CampaignRow row) {
        return row.newestResult()
                .flatMap(id -> results.selectedDocument(row, id))
                .map(Result::fromJson);
    }

    Result require(CampaignRow row, ResultId id) {
        return results.document(row, id)
                .map(Result::fromJson)
                .orElseThrow(() -> new NotFound("Campaign " + row.id() + " has no result " + id + "."));
    }
}
