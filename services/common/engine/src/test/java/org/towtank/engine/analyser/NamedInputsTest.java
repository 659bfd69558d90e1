package org.towtank.engine.analyser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.engine.TestEvents.defined;
import static org.towtank.engine.TestEvents.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.InputSlot;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.MeanAnalysis;
import org.towtank.engine.journal.Submission;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ResultApproved;
import org.towtank.numerics.Estimate;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

class NamedInputsTest {
    private final MeanAnalysis mean = new MeanAnalysis();
    private final MeanAnalysis forecast = new MeanAnalysis() {
        @Override
        public Kind kind() {
            return new Kind(
                    "forecast",
                    "Forecast",
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(InputSlot.of("test", "a test", "mean").required()));
        }

        @Override
        public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
            findings.value(
                    "mean",
                    new Estimate(
                            -evidence.inputs().get("test").values().get("mean").value(), null),
                    "N");
        }
    };
    private final LocalTank tank = new LocalTank(new Catalogue(List.of(mean, forecast), List.of()), TankId.MAIN);

    @Test
    void theDefaultFollowsTheNewestUntilOneIsApproved() {
        String first = source(10);
        rest("'k'");
        source(20);
        assertThat(mean()).isEqualTo(21);

        approve(first);
        assertThat(mean()).isEqualTo(11);
        source(30);
        assertThat(mean()).isEqualTo(11);
        assertThat(result().inputs()).contains(new Result.Input("result", "k", first));

        approve(null);
        assertThat(mean()).isEqualTo(31);
    }

    @Test
    void newestPassesOverAnApprovalAndAPinOverEverything() {
        String first = source(10);
        approve(source(20));
        source(30);

        rest("{'campaign':'k','use':'newest'}");
        assertThat(mean()).isEqualTo(31);
        rest("{'campaign':'k','result':'" + first.substring(0, 8) + "'}");
        source(40);
        assertThat(mean()).isEqualTo(11);
    }

    @Test
    void aCalibrationsLongFormTakesTheApprovedAndItsShortFormTheNewest() {
        approve(source(10));
        source(20);

        submit("c", "mean", "{'calibration':{'campaign':'k'},'points':[{'F':1}]}");
        assertThat(mean()).isEqualTo(11);
        submit("c", "mean", "{'calibration':'k','points':[{'F':1}]}");
        assertThat(mean()).isEqualTo(21);
    }

    @Test
    void aNewInputReducesNoRunAgain() {
        source(10);
        rest("'k'");
        run("a", 3).forEach(tank::append);
        source(20);

        assertThat(mean()).isEqualTo(22);
        assertThat(mean.reduced).containsExactly("a");
    }

    @Test
    void aCampaignMayHaveInputsAndNoRuns() {
        source(10);
        submit("c", "forecast", "{'inputs':{'test':'k'}}");
        source(20);

        assertThat(mean()).isEqualTo(-20);
    }

    @Test
    void whatCannotBeIsRefusedByName() {
        source(10);
        rest("'k'");
        submit("f", "forecast", "{'inputs':{'test':'c'}}");

        assertThatThrownBy(() -> rest("'nowhere'")).hasMessageContainingAll("inputs.extra", "\"nowhere\"", "tank main");
        assertThatThrownBy(() -> submit("d", "mean", "{'inputs':{'extra':'f'}}"))
                .hasMessageContainingAll("\"f\" is a forecast campaign", "kind mean");
        assertThatThrownBy(() -> submit("k", "mean", "{'inputs':{'extra':'c'}}"))
                .hasMessageContainingAll("k → c → k", "cycle");
        assertThatThrownBy(() -> rest("{'campaign':'k','result':'0123456789'}"))
                .hasMessageContaining("no successful result 0123456789");
        assertThat(mean()).isEqualTo(11);
    }

    @Test
    void theSameFromAGatewayIsAFailureThatSaysWhy() {
        source(10);
        submit("f", "forecast", "{'inputs':{'test':'k'}}");

        tank.append(defined("c", "{'inputs':{'extra':'f'},'points':[{'F':1}]}"));
        assertThat(result().failure()).contains("inputs.extra", "is a forecast campaign");
        tank.append(defined("c", "{'inputs':{'extra':{'campaign':'k','use':'newest','result':'01234567'}}}"));
        assertThat(result().failure()).contains("inputs.extra", "both");
    }

    private String source(double force) {
        return submit("k", "mean", "{'points':[{'F':" + force + "}]}").id();
    }

    private void rest(String reference) {
        submit("c", "mean", "{'inputs':{'extra':" + reference + "},'points':[{'F':1}]}");
    }

    private void approve(String result) {
        tank.append(new ResultApproved("k", result, "", 0L));
    }

    private Result submit(String id, String kind, String keys) {
        return tank.submit(new Submission(
                        new CampaignDefined(id, kind, id, keys.replace('\'', '"'), "", 0L, null), List.of()))
                .get(0);
    }

    private Result result() {
        return tank.result(new CampaignId("c")).orElseThrow();
    }

    private double mean() {
        assertThat(result().failure()).isNull();
        return result().values().get("mean").value();
    }
}
