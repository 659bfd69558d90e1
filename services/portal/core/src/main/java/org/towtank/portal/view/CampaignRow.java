package org.towtank.portal.view;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.InputReference;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.ResultApproved;
import org.towtank.events.ResultSelected;
import org.towtank.events.RunRole;

/** What lists show of a campaign, and which of its results are the newest and the approved. */
@Entity
@Table(name = "campaign")
@IdClass(RowKey.class)
public class CampaignRow {
    @Id
    String tank;

    @Id
    String id;

    String name = "";
    /** Lower-cased here, because the database's own idea of case depends on its locale. */
    String searchText = "";

    String kind = "";

    @Enumerated(EnumType.STRING)
    CampaignStatus status = CampaignStatus.ANALYSING;

    int runs;
    long createdMillis;
    long changedMillis;
    long lastPosition = -1;
    long changedPosition = -1;
    long answeredPosition = -1;

    @Nullable
    String newestResult;

    boolean failed;

    /** The newest result that is no failure, which is what other campaigns use as a calibration. */
    @Nullable
    String soundResult;

    long soundSince = -1;

    @Nullable
    String approvedResult;

    /** Since when the approved result, or else the sound one, has been the same. */
    long chosenSince = -1;

    CampaignRow() {}

    CampaignRow(String tank, String id, long createdMillis) {
        this.tank = tank;
        this.id = id;
        this.createdMillis = createdMillis;
    }

    /** @param before the campaign up to, and {@code after} with, the event */
    void apply(long position, long atMillis, SpecificRecord event, Campaign before, Campaign after) {
        lastPosition = position;
        String chosen = chosenResult();
        if (event instanceof ResultSelected selected) {
            select(position, selected);
        } else {
            changedMillis = atMillis;
        }
        if (event instanceof ResultApproved approval) {
            approvedResult = approval.getResultId() == null ? null : Projection.storable(approval.getResultId());
        }
        chosenSince = Objects.equals(chosen, chosenResult()) ? chosenSince : position;
        if (after.callsForAnalysis(before, event)) {
            changedPosition = position;
        }
        name = Projection.storable(after.name());
        kind = Projection.storable(after.kind());
        searchText = (name + " " + id).toLowerCase(Locale.ROOT);
        runs = after.definition().path("runs").size()
                + (int) after.recordings().values().stream()
                        .filter(run -> run.opened().getRole() == RunRole.RUN)
                        .count();
        if (after.open().values().stream().anyMatch(run -> run.getRole() != RunRole.FILE)) {
            status = CampaignStatus.MEASURING;
        } else if (answeredPosition < changedPosition) {
            status = CampaignStatus.ANALYSING;
        } else if (failed) {
            status = runs == 0 && !after.definition().has("points") ? CampaignStatus.EMPTY : CampaignStatus.FAILED;
        } else {
            status = CampaignStatus.ANALYSED;
        }
    }

    private @Nullable String chosenResult() {
        return approvedResult == null ? soundResult : approvedResult;
    }

    private void select(long position, ResultSelected selected) {
        if (selected.getPosition() > answeredPosition) {
            answeredPosition = selected.getPosition();
            newestResult = Projection.storable(selected.getResultId());
            failed = selected.getFailed();
            if (!failed && !newestResult.equals(soundResult)) {
                soundResult = newestResult;
                soundSince = position;
            }
        }
    }

    public String tank() {
        return tank;
    }

    public String id() {
        return id;
    }

    /** The journal position that a result must answer to be up to date with the campaign's own events. */
    public long position() {
        return Math.max(changedPosition, answeredPosition);
    }

    /** The journal position since which campaigns that rest on this one have had to use the result that they now do. */
    public long inUseSince(InputReference.Use use) {
        return switch (use) {
            case NEWEST -> soundSince;
            case APPROVED -> chosenSince;
            case PINNED -> 0;
        };
    }

    public CampaignSummary summary() {
        return new CampaignSummary(
                id,
                name,
                kind,
                tank,
                status,
                runs,
                Instant.ofEpochMilli(createdMillis),
                Instant.ofEpochMilli(changedMillis),
                newestResult,
                approvedResult);
    }
}
