package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.pmm.SimulatedRun.sway;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.towtank.numerics.Refusal;

/** Records that can give no derivative must say why. */
class RefusedRecordsTest {
    private final SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS).drifts(0, 5, 10, 15);

    @Test
    void recordsThatShowNoSteadyPeriodAreRefused() {
        assertRefused(run -> run.to = 6, "whole period");
        assertRefused(run -> run.envelope = t -> t / 26, "never repeats");
        assertRefused(run -> run.rate = 1.5, "samples in a period");
        assertRefused(
                run -> run.with(each -> each.to = 7).towing(campaign.hull).keys.removeAll(), "steady run");
    }

    @Test
    void deadChannelsAndWrongUnitsAreRefused() {
        assertRefused(run -> run.towing(campaign.hull).record("y", t -> 0), "amplitude");
        assertRefused(run -> run.towing(campaign.hull).change("y", (t, metres) -> 1000 * metres), "unit");
        assertRefused(run -> run.towing(campaign.hull).keys.put("test", "yaw"), "psi swings by only");
    }

    private void assertRefused(Consumer<SimulatedRun> fault, String words) {
        campaign.runs.clear();
        campaign.with(sway(0.3).with(fault));

        assertThatThrownBy(campaign::analyse).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }
}
