package org.towtank.engine.analyser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.engine.TestEvents.defined;
import static org.towtank.engine.TestEvents.edit;
import static org.towtank.engine.TestEvents.recording;
import static org.towtank.engine.TestEvents.replay;
import static org.towtank.engine.TestEvents.run;
import static org.towtank.engine.TestEvents.undo;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.Catalogue;
import org.towtank.engine.MeanAnalysis;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

class LocalTankTest {
    private final MeanAnalysis analysis = new MeanAnalysis();
    private final LocalTank tank = new LocalTank(new Catalogue(List.of(analysis), List.of()), TankId.MAIN);

    @Test
    void eachRunGivesAResultAndIsReducedOnce() {
        tank.append(defined("c", "{}"));
        assertThat(result().failure()).contains("no points or runs");

        append(run("a", 2));
        assertThat(mean()).isEqualTo(2);
        append(run("b", 4));
        assertThat(mean()).isEqualTo(3);
        assertThat(analysis.reduced).containsExactly("a", "b");
    }

    @Test
    void repeatedAndReorderedEventsChangeNothing() {
        tank.append(defined("c", "{}"));
        List<SpecificRecord> run = run("a", 2);
        append(List.of(run.get(0), run.get(2), run.get(0), run.get(1), run.get(2), run.get(3)));
        Result first = result();

        append(run);
        tank.append(defined("c", "{}"));

        assertThat(mean()).isEqualTo(2);
        assertThat(result()).isEqualTo(first);
    }

    @Test
    void aRunWithAMissingBlockOrABadEndIsLeftOutAndNamed() {
        tank.append(defined("c", "{}"));
        append(run("good", 2));
        List<SpecificRecord> holed = run("holed", 50);
        append(List.of(holed.get(0), holed.get(1), holed.get(3)));
        append(recording("x", "overran", RunRole.RUN, "N", 50, RunOutcome.FAILED));

        assertThat(mean()).isEqualTo(2);
        assertThat(result().warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("holed", "1 of 2 blocks"),
                        message -> assertThat(message).contains("overran", "overrun"));
    }

    @Test
    void aRepeatReplacesItsRunUnlessItBrokeOff() {
        tank.append(defined("c", "{}"));
        append(recording("1", "a", RunRole.RUN, "N", 2, RunOutcome.COMPLETE));
        append(recording("2", "a", RunRole.RUN, "N", 5, RunOutcome.COMPLETE));
        append(recording("3", "a", RunRole.RUN, "N", 9, RunOutcome.ABORTED));

        assertThat(mean()).isEqualTo(5);
    }

    @Test
    void aZeroServesTheLaterRunsOfItsOwnSortOfUnit() {
        tank.append(defined("c", "{'sensors':{'F':{'gain':10,'zero':0.5}}}"));
        append(recording("1", "before", RunRole.RUN, "V", 1.5, RunOutcome.COMPLETE));
        assertThat(mean()).isEqualTo(10);

        append(recording("2", "zero", RunRole.ZERO, "V", 1.25, RunOutcome.COMPLETE));
        append(recording("3", "after", RunRole.RUN, "V", 3.25, RunOutcome.COMPLETE));
        append(recording("4", "in newtons", RunRole.RUN, "kN", 0.03, RunOutcome.COMPLETE));

        assertThat(mean()).isEqualTo((10 + 20 + 30) / 3.0);
    }

    @Test
    void editsAreUndoneInAnyOrderAndBringTheFirstIdBack() {
        tank.append(defined("c", "{'points':[{'name':'p','F':1},{'name':'q','F':2}]}"));
        append(run("a", 6));
        String untouched = result().id();

        tank.append(edit("1", "a", "leftOut", "true"));
        tank.append(edit("2", "q", "F", "5"));
        tank.append(edit("3", "", "options.factor", "2"));
        assertThat(mean()).isEqualTo(6);
        assertThat(result().inputs())
                .filteredOn(input -> input.type().equals("edit"))
                .hasSize(3);

        tank.append(undo("1"));
        assertThat(mean()).isEqualTo(8);
        tank.append(undo("3"));
        tank.append(undo("2"));
        assertThat(result().id()).isEqualTo(untouched);
    }

    @Test
    void theFilesCorrectionsLieUnderTheEdits() {
        tank.append(defined(
                "c", "{'points':[{'name':'p','F':1}],'corrections':[{'of':'p','leftOut':true},{'of':'a','F':7}]}"));
        append(run("a", 6));
        assertThat(mean()).isEqualTo(7);

        tank.append(edit("1", "p", "leftOut", "false"));
        assertThat(mean()).isEqualTo(4);
    }

    @Test
    void replayOptionsHoldUntilTheFileChangesThem() {
        tank.append(defined("c", "{}"));
        append(run("a", 2));
        tank.append(replay("c", "{'factor':'3'}"));
        append(run("b", 4));
        tank.append(defined("c", "{'water':{'temperature':20}}"));
        assertThat(mean()).isEqualTo(9);

        tank.append(defined("c", "{'options':{'factor':2}}"));
        assertThat(mean()).isEqualTo(6);
    }

    @Test
    void aReplayCanTakeARangeOfRuns() {
        tank.append(defined("c", "{}"));
        List.of(1, 2, 4, 8).forEach(force -> append(run("r" + force, force)));

        tank.append(replay("c", "{'fromRun':'r2','toRun':'r4'}"));
        assertThat(mean()).isEqualTo(3);
        tank.append(replay("c", "{'fromRun':null,'toRun':null}"));
        assertThat(mean()).isEqualTo(3.75);
    }

    @Test
    void aCorrectedCalibrationRedoesWhatRestsOnItButAFailedOneDoesNot() {
        tank.append(defined("c", "{'calibration':'k','points':[{'F':1}]}"));
        assertThat(result().failure()).contains("\"k\"", "neither a file nor a campaign");

        tank.append(defined("k", "{'points':[{'F':10}]}"));
        assertThat(mean()).isEqualTo(11);
        tank.append(defined("k", "{'points':[{'F':20}]}"));
        assertThat(mean()).isEqualTo(21);
        assertThat(result().inputs())
                .contains(new Result.Input(
                        "calibration",
                        "k",
                        tank.result(new CampaignId("k")).orElseThrow().id()));

        tank.append(replay("k", "{'factor':-1}"));
        assertThat(mean()).isEqualTo(21);
    }

    @Test
    void calibrationsThatRestOnEachOtherFailInsteadOfLooping() {
        tank.append(defined("k", "{'points':[{'F':1}]}"));
        tank.append(defined("c", "{'calibration':'k','points':[{'F':1}]}"));
        tank.append(defined("k", "{'calibration':'c','points':[{'F':1}]}"));

        assertThat(tank.result(new CampaignId("k")).orElseThrow().failure()).contains("itself rests on");
    }

    @Test
    void aDefectInAnAnalysisIsAFailedResult() {
        tank.append(defined("c", "{'options':{'factor':13},'points':[{'F':1}]}"));

        assertThat(result().failure()).contains("unlucky");
        assertThat(result().values()).isEmpty();
    }

    @Test
    void soIsAnErrorThatWouldEndAThread() {
        tank.append(defined("c", "{'options':{'factor':14},'points':[{'F':1}]}"));

        assertThat(result().failure()).contains("bottomless");
    }

    @Test
    void aResultSurvivesItsJson() {
        tank.append(defined("c", "{'points':[{'F':0.1},{'F':0.7}]}"));

        assertThat(Result.fromJson(result().toJson())).isEqualTo(result());
    }

    private void append(List<SpecificRecord> events) {
        events.forEach(tank::append);
    }

    private Result result() {
        return tank.result(new CampaignId("c")).orElseThrow();
    }

    private double mean() {
        assertThat(result().failure()).isNull();
        return result().values().get("mean").value();
    }
}
