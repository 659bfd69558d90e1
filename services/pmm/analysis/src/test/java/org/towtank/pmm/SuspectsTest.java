package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.result.Findings;

class SuspectsTest {
    private static final SimulatedCampaign SOUND = new SimulatedCampaign(SimulatedHull.MODULUS)
            .drifts(-20, -15, -10, -5, 0, 5, 10, 15, 20)
            .withProgramme();

    private final SimulatedCampaign campaign = SOUND.noisy(new Random(1), 0.05, 0.3);

    @Test
    void noiseAloneRaisesNoSuspicion() {
        var random = new Random(2);
        long alarms = IntStream.range(0, 60)
                .filter(i ->
                        !suspects(SOUND.noisy(random, i % 2 == 0 ? 1 : 0.01, 1)).isEmpty())
                .count();

        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    /** The largest yaw run has most of the say in Nr|r|, so the fit with it leaves it a small residual. */
    @ParameterizedTest
    @ValueSource(strings = {"regression", "fourier"})
    void aRunThatDragsTheFitIsNamed(String algorithm) {
        scale("yaw-0.5", "N", 1.1);

        assertThat(suspects(campaign.option("algorithm", algorithm))).containsExactly("yaw-0.5");
        assertThat(campaign.analyse().warnings()).singleElement().asString().contains("suspect", "Run yaw-0.5", "in N");
    }

    @Test
    void twoBadRunsDoNotHideEachOther() {
        scale("sway-0.2", "Y", -1);
        scale("sway-0.3", "Y", -1);

        assertThat(suspects(campaign)).containsExactly("sway-0.2", "sway-0.3");
    }

    @Test
    void aMistypedPointAtTheEndOfTheRangeIsNamed() {
        campaign.runs.clear();
        campaign.changePoint(8, "Y", y -> y + 10);

        assertThat(suspects(campaign)).containsExactly("table#9");
    }

    @Test
    void aFaultOfAllRunsIsAPoorFit() {
        campaign.runs.forEach(run -> run.change("X", (t, x) -> x + 8));

        assertThat(SimulatedCampaign.codes(campaign.analyse())).contains("poor-fit");
    }

    private void scale(String name, String load, double gain) {
        campaign.runs.stream()
                .filter(run -> run.name.equals(name))
                .forEach(run -> run.change(load, (t, value) -> gain * value));
    }

    private static List<String> suspects(SimulatedCampaign campaign) {
        Findings findings = campaign.analyse();
        return Stream.of("points", "runs")
                .flatMap(table -> findings.table(table).rows().stream())
                .filter(row -> row.text("suspect").equals("true"))
                .map(row -> row.text("point") + row.text("run"))
                .toList();
    }
}
