package org.towtank.engine.analyser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.engine.TestEvents.defined;
import static org.towtank.engine.TestEvents.replay;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.Doubling;
import org.towtank.engine.MeanAnalysis;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

class DerivedCampaignsTest {
    private final LocalTank tank =
            new LocalTank(new Catalogue(List.of(new MeanAnalysis()), List.of(new Doubling())), TankId.MAIN);

    @Test
    void itLeavesAUsersCampaignItsId() {
        tank.append(defined("c-mean", "{'points':[{'F':100}]}"));
        tank.append(defined("c", "{'doubled':true,'points':[{'F':1}]}"));

        assertThat(mean("c-mean")).isEqualTo(100);
        assertThat(mean("c-mean-2")).isEqualTo(2);
    }

    @Test
    void itMakesWayForAProgrammeThatTakesItsId() {
        tank.append(defined("c", "{'doubled':true,'points':[{'F':1}]}"));
        tank.append(defined("c-mean", "{}"));

        assertThat(result("c-mean").failure()).contains("no points or runs");
        assertThat(mean("c-mean-2")).isEqualTo(2);
    }

    @Test
    void itKeepsNoNumbersFromASourceThatNoLongerAsksForIt() {
        tank.append(defined("c", "{'doubled':true,'points':[{'F':1}]}"));
        tank.append(defined("c", "{'points':[{'F':5}]}"));
        assertThat(result("c-mean").failure()).contains("\"c\"", "no longer");

        tank.append(defined("c", "{'doubled':true}"));
        assertThat(mean("c-mean")).isEqualTo(10);
    }

    @Test
    void aDerivationThatThrowsGivesAFailure() {
        tank.append(defined("c", "{'doubled':true,'points':[{'F':1}]}"));
        tank.append(replay("c", "{'factor':-1}"));

        assertThat(result("c-mean").failure()).contains("\"c\"", "The factor is negative");
    }

    private Result result(String campaign) {
        return tank.result(new CampaignId(campaign)).orElseThrow();
    }

    private double mean(String campaign) {
        assertThat(result(campaign).failure()).isNull();
        return result(campaign).values().get("mean").value();
    }
}
