package org.towtank.portal.view;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.events.ResultComputed;

/** One result, with its document just as the service wrote it. */
@Entity
@Table(name = "result")
@IdClass(RowKey.class)
public class ResultRow {
    @Id
    String tank;

    @Id
    String id;

    String campaign;
    long logOffset;
    long atMillis;
    String algorithm;
    int algorithmVersion;
    String options;

    @Nullable
    String failure;

    String document;

    ResultRow() {}

    ResultRow(String tank, long logOffset, ResultComputed result) {
        this.tank = tank;
        this.logOffset = logOffset;
        id = result.getResultId();
        campaign = result.getCampaign();
        atMillis = result.getAtEpochMillis();
        algorithm = Projection.storable(result.getAlgorithm());
        algorithmVersion = result.getAlgorithmVersion();
        failure = result.getFailure() == null ? null : Projection.storable(result.getFailure());
        document = result.getDocument();
        options = Json.canonical(Json.parseObject(document).withObjectProperty("options"));
    }
}
