package org.towtank.portal.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.events.ResultComputed;
import org.towtank.schemas.TankId;

/** One result, with its document just as the service wrote it, unless that is large. */
@Entity
@Table(name = "result")
@IdClass(RowKey.class)
public class ResultRow {
    /** A long campaign leaves a large document after every run, which the log holds compressed. */
    private static final int LONGEST_DOCUMENT = 64_000;

    @Id
    String tank;

    @Id
    String id;

    String campaign;
    long logOffset;
    long atMillis;
    String algorithm;
    int algorithmVersion;
    String kind;
    int sharedVersion;
    String options = "{}";
    String settings = "{}";

    @Nullable
    String failure;

    @Nullable
    String document;

    ResultRow() {}

    /** With only what the event says outside its document. */
    ResultRow(TankId tank, long logOffset, ResultComputed result) {
        this.tank = tank.value();
        this.logOffset = logOffset;
        id = result.getResultId();
        campaign = result.getCampaign();
        atMillis = result.getAtEpochMillis();
        algorithm = Projection.storable(result.getAlgorithm());
        algorithmVersion = result.getAlgorithmVersion();
        failure = result.getFailure() == null ? null : Projection.storable(result.getFailure());
        kind = Projection.storable(result.getKind());
    }

    /** Takes what the view needs of the document, and returns the results that it rests on. */
    List<Dependency> fill(String text) {
        ObjectNode parsed = Json.parseObject(text);
        document = text.length() <= LONGEST_DOCUMENT ? text : null;
        sharedVersion = parsed.path("sharedVersion").asInt();
        options = Json.canonical(parsed.withObjectProperty("options"));
        settings = Json.canonical(parsed.withObjectProperty("settings"));
        List<Dependency> dependencies = new ArrayList<>();
        for (JsonNode given : parsed.path("inputs")) {
            var input = new Result.Input(
                    given.path("type").asText(),
                    given.path("name").asText(),
                    given.path("checksum").asText());
            if (input.namesResult()
                    && Projection.isStorableId(input.name())
                    && Projection.isStorableId(input.checksum())) {
                dependencies.add(new Dependency(this, dependencies.size(), input));
            }
        }
        return dependencies;
    }
}
