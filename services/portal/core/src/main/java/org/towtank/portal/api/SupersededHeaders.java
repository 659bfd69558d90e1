package org.towtank.portal.api;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.towtank.portal.view.CampaignRow;
import org.towtank.schemas.ResultId;

/** A result's document never changes, so it is the response that says when it is superseded. */
final class SupersededHeaders {
    private static final int LONGEST_REASON = 500;

    private SupersededHeaders() {}

    /** The reason holds users' text, and so is percent-encoded. */
    static Response.ResponseBuilder on(Response.ResponseBuilder response, CampaignRow row, Optional<ResultId> served) {
        String because = String.join("; ", row.supersededBecause());
        if (because.isEmpty() || !served.equals(row.approvedResult())) {
            return response;
        }
        return response.header(
                        "Towtank-Superseded-By",
                        encoded(row.newestResult().orElseThrow().value()))
                .header(
                        "Towtank-Superseded-Because",
                        encoded(because.substring(0, Math.min(because.length(), LONGEST_REASON))));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
