package org.towtank.portal.actions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Refusal;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;

/** Replays all of a tank's campaigns. */
@Singleton
public class ArchiveReplays {
    private final Campaigns campaigns;
    private final Replays replays;

    /**
     * @param from the first request's journal position; with {@code to}, it identifies the replay when asking for progress
     * @param skipped why each campaign that the options do not suit was left alone
     */
    public record Started(long requested, long from, long to, List<String> skipped) {}

    ArchiveReplays(Campaigns campaigns, Replays replays) {
        this.campaigns = campaigns;
        this.replays = replays;
    }

    public Started start(String tank, @Nullable String kind, ObjectNode options, String author) {
        var positions = new LongSummaryStatistics();
        List<String> skipped = new ArrayList<>();
        for (CampaignRow row : campaigns.all(tank)) {
            try {
                if (kind == null || row.summary().kind().equals(kind)) {
                    positions.accept(replays.request(row, options, author).position());
                }
            } catch (Refusal refusal) {
                skipped.add(refusal.at(row.id()).reason());
            }
        }
        if (positions.getCount() == 0) {
            throw new Refusal(
                    skipped.isEmpty()
                            ? "Tank " + tank + " has no such campaign to replay."
                            : "The options suit no campaign. " + skipped.get(0));
        }
        return new Started(positions.getCount(), positions.getMin(), positions.getMax(), skipped);
    }
}
