package org.towtank.engine.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.engine.TestEvents.defined;
import static org.towtank.engine.TestEvents.replay;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ResultSelected;

class TankJournalTest {
    private final TankJournal journal =
            new TankJournal(campaign -> campaign.id().equals("source") ? List.of("derived") : List.of());

    @Test
    void whatIsLeftToDoIsReadFromTheJournalItself() {
        journal.apply(0, defined("a", "{}"));
        journal.apply(1, defined("b", "{}"));
        journal.apply(2, replay("a", "{'factor':2}"));
        journal.apply(3, selected("a", 0, "first"));

        assertThat(journal.unanswered()).extracting(Job::position).containsExactly(1L, 2L);
    }

    @Test
    void eachJobKeepsTheCampaignAsItStoodThen() {
        journal.apply(0, defined("a", "{}"));
        var first = (Job.Analyse) journal.apply(1, replay("a", "{'factor':2}")).get(0);
        journal.apply(2, replay("a", "{'factor':3}"));

        assertThat(first.campaign().settings().at("/options/factor").asInt()).isEqualTo(2);
    }

    @Test
    void aCampaignWaitsForACalibrationThatIsAboutToChange() {
        journal.apply(0, defined("k", "{}"));
        assertThat(journal.apply(1, defined("a", "{'sensors':{'F':{'calibration':'k'}}}")))
                .isEmpty();

        var job = (Job.Analyse) journal.apply(2, selected("k", 0, "gain")).get(0);

        assertThat(job.campaignId()).isEqualTo("a");
        assertThat(job.calibrations().get(0).result().getResultId()).isEqualTo("gain");
    }

    @Test
    void aLateOrRepeatedAnswerStartsNothing() {
        journal.apply(0, defined("k", "{}"));
        journal.apply(1, replay("k", "{}"));
        journal.apply(2, selected("k", 1, "new"));
        journal.apply(3, defined("a", "{'calibration':'k'}"));

        assertThat(journal.apply(4, selected("k", 0, "old"))).isEmpty();
        assertThat(journal.apply(5, selected("k", 1, "new"))).isEmpty();
    }

    @Test
    void aDerivationIsOpenUntilItsCampaignIsDefined() {
        journal.apply(0, defined("source", "{}"));
        Job derive = journal.apply(1, selected("source", 0, "r")).get(0);
        assertThat(journal.isUnanswered(derive)).isTrue();

        journal.apply(2, new CampaignDefined("derived", "mean", "", "{}", "", 0L, 1L));

        assertThat(journal.unanswered()).singleElement().isInstanceOf(Job.Analyse.class);
    }

    private static ResultSelected selected(String campaign, long position, String id) {
        return new ResultSelected(campaign, position, id, 7L, false, 0L);
    }
}
