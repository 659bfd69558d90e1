package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import java.util.function.Consumer;
import org.towtank.campaign.result.Findings;

/** What the tests of records share. A cell or number is the first run's. */
final class SimulatedRecords {
    private SimulatedRecords() {}

    /** Analyses a sway run and a yaw run that are both recorded in one way. */
    static Findings analyse(SimulatedCampaign campaign, double percent, Consumer<SimulatedRun> recording) {
        campaign.runs.clear();
        Findings findings = campaign.with(sway(0.3).with(recording), yaw(0.4, 0).with(recording))
                .analyseExpectingTruth(percent);
        assertThat(findings.values()).containsKeys("Yvdot", "Nrdot");
        assertThat(number(findings, "period")).isCloseTo(8.013, within(0.003));
        return findings;
    }

    static String cell(Findings findings, String column) {
        return findings.table("runs").rows().get(0).text(column);
    }

    static double number(Findings findings, String column) {
        return findings.table("runs").rows().get(0).number(column).orElseThrow();
    }
}
