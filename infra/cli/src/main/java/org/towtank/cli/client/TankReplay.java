package org.towtank.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.engine.changes.ReplayReport;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** A replay of one tank's campaigns that has been asked for. Its first and last journal position identify it. */
public record TankReplay(
        Portal portal, TankId tank, long from, long to, List<CampaignId> campaigns, List<String> skipped) {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration BETWEEN_NOTES = Duration.ofSeconds(5);
    private static final Duration LONGEST_DRY_RUN = Duration.ofHours(12);

    /** @param only the campaigns' ids; empty for all */
    public static TankReplay start(Portal portal, TankId tank, List<CampaignId> only, ObjectNode options)
            throws IOException, InterruptedException {
        Settings started = Settings.of(Json.parse(
                portal.http().text(Http.post(portal.http().request("/tanks/%s/replays", tank), body(only, options)))));
        return new TankReplay(
                portal,
                tank,
                started.node().path("from").asLong(),
                started.node().path("to").asLong(),
                started.texts("campaigns").stream().map(CampaignId::new).toList(),
                started.texts("skipped"));
    }

    public static ReplayReport dryRun(Portal portal, TankId tank, List<CampaignId> only, ObjectNode options)
            throws IOException, InterruptedException {
        HttpRequest.Builder request =
                portal.http().request("/tanks/%s/replays/dry-run", tank).timeout(LONGEST_DRY_RUN);
        return Json.MAPPER.readValue(portal.http().bytes(Http.post(request, body(only, options))), ReplayReport.class);
    }

    /** Waits until the campaigns, and all that rests on them, have their results. */
    public ReplayReport await() throws IOException, InterruptedException {
        long lastProgress = System.nanoTime();
        long lastNote = lastProgress;
        for (long done = 0, pauseMillis = 20; ; pauseMillis = Math.min(2 * pauseMillis, 500)) {
            JsonNode state = Json.parse(
                    portal.http().text(portal.http().request("/tanks/%s/replays?from=%s&to=%s", tank, from, to)));
            if (state.hasNonNull("settledAt")) {
                return Json.MAPPER.readValue(
                        portal.http()
                                .bytes(portal.http()
                                        .request(
                                                "/tanks/%s/replays/changes?from=%s&to=%s&until=%s",
                                                tank,
                                                from,
                                                to,
                                                state.path("settledAt").asLong())),
                        ReplayReport.class);
            }
            long now = System.nanoTime();
            lastProgress = state.path("done").asLong() > done ? now : lastProgress;
            done = state.path("done").asLong();
            if (now - lastProgress > PATIENCE.toNanos()) {
                throw new IOException("The replay of tank " + tank + " has stood at " + done + " of " + campaigns.size()
                        + " for ten minutes. Check that every service runs; it goes on when they do.");
            }
            if (now - lastNote > BETWEEN_NOTES.toNanos()) {
                lastNote = now;
                portal.progress().accept("Tank " + tank + ": " + done + " of " + campaigns.size() + " replayed");
            }
            Thread.sleep(pauseMillis);
        }
    }

    private static JsonNode body(List<CampaignId> only, ObjectNode options) {
        ObjectNode body = Json.object().put("author", Portal.author());
        only.stream().map(CampaignId::value).forEach(body.putArray("campaigns")::add);
        return body.set("options", options);
    }
}
