package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.pmm.SimulatedCampaign.codes;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.numerics.Refusal;

/** What each programme of tests gives. The expected values are the simulated hull's. */
class DerivativesTest {
    private final SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS);

    @ParameterizedTest
    @CsvSource({
        "regression,modulus",
        "regression,cubic",
        "regression,linear",
        "fourier,modulus",
        "fourier,cubic",
        "fourier,linear"
    })
    void aFullProgrammeGivesEveryDerivative(String algorithm, String terms) {
        SimulatedHull hull = Map.of("modulus", SimulatedHull.MODULUS, "cubic", SimulatedHull.CUBIC)
                .getOrDefault(terms, SimulatedHull.LINEAR);
        Findings findings = new SimulatedCampaign(hull)
                .option("algorithm", algorithm)
                .option("terms", terms)
                .drifts(-16, -8, 0, 4, 12, 20)
                .point(0, 0, -30)
                .point(0, 0, 10)
                .point(8, 0, 20)
                .withProgramme()
                .analyseExpectingTruth(0.2);

        assertThat(findings.values().keySet()).isEqualTo(hull.truth().keySet());
        assertThat(findings.warnings()).isEmpty();
        assertThat(findings.plots())
                .extracting(Plot::id)
                .doesNotHaveDuplicates()
                .contains("drift-Y", "rudder-N", "sway-cycle-Y", "yaw-cycle-N", "yaw-with-drift-cycle-X", "residuals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"regression", "fourier"})
    void aRotatingArmGivesNoAccelerationTerms(String algorithm) {
        campaign.option("algorithm", algorithm).drifts(0, 5, 10);
        for (double drift : new double[] {0, -6, 12}) {
            campaign.point(drift, -8, 0).point(drift, 4, 0).point(drift, 12, 0);
        }
        campaign.keys.withObjectProperty("model").remove("yawInertia");

        assertThat(campaign.analyseExpectingTruth(0.01).values())
                .containsKeys("Xrr", "Xvr", "Yr", "Nr|r|", "Yv|r|", "Nr|v|", "stability")
                .doesNotContainKeys("Xudot", "Yrdot", "Yvdot", "Izz-Nrdot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"regression", "fourier"})
    void swayAloneAlsoGivesTheDriftTerms(String algorithm) {
        Findings findings =
                campaign.option("algorithm", algorithm).with(sway(0.3)).analyseExpectingTruth(0.2);

        assertThat(findings.values())
                .containsOnlyKeys("Xuu", "Xvv", "Yv", "Yv|v|", "Yvdot", "Nv", "Nv|v|", "Nvdot", "m-Yvdot");
        assertThat(codes(findings)).containsExactly("few-amplitudes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"regression", "fourier"})
    void aLiveCampaignGivesWhatIsSoundAfterEveryRun(String algorithm) {
        campaign.option("algorithm", algorithm);

        assertThat(campaign.drifts(0).analyseExpectingTruth(0.01).values()).containsOnlyKeys("Xuu");
        assertThat(campaign.analyse().values().get("Xuu").uncertainty()).isNull();

        Findings twoAngles = campaign.drifts(10, -10).analyseExpectingTruth(0.01);
        assertThat(twoAngles.values()).containsOnlyKeys("Xuu", "Xvv");
        assertThat(twoAngles.warnings()).singleElement().asString().contains("undetermined", "Yv|v|", "drift angles");

        assertThat(campaign.with(yaw(0.3, 0)).analyseExpectingTruth(0.2).values())
                .containsKeys("Yr", "Nr|r|", "Izz-Nrdot")
                .doesNotContainKeys("Yv", "stability");
        assertThat(campaign.with(sway(0.3)).analyseExpectingTruth(0.2).values())
                .containsKeys("Yv", "Yvdot", "stability");
    }

    @Test
    void dataThatDetermineNothingSayWhatToMeasure() {
        campaign.drifts(5, 5.02, -5);

        assertThatThrownBy(campaign::analyse).isInstanceOf(Refusal.class).hasMessageContaining("more drift angles");
    }

    @Test
    void aMeasuredAngleOfNearlyZeroIsNotASecondAngle() {
        assertThat(campaign.drifts(0.15, 5).analyse().values()).containsOnlyKeys("Xuu", "Xvv");
    }

    @Test
    void aPhaseErrorOfTheMechanismIsWarnedOfUntilItCanBeTakenOff() {
        Consumer<SimulatedRun> lagging = run -> run.phaseError = 4;
        campaign.with(yaw(0.2, 0).with(lagging), yaw(0.4, 0).with(lagging));
        assertThat(campaign.analyse().warnings()).asString().contains("impure-yaw", "Measure pure sway");

        Findings withSway = campaign.drifts(0, 5, 10).with(sway(0.3)).analyse();
        assertThat(withSway.warnings()).asString().contains("impure-yaw", "Measure yaw with drift");
        assertThat(withSway.values().get("Nr").value()).isCloseTo(-0.0026, withinPercentage(0.5));

        Findings complete = campaign.with(yaw(0.3, 8).with(lagging)).analyseExpectingTruth(0.5);
        assertThat(codes(complete)).doesNotContain("impure-yaw");
        assertThat(complete.table("runs").rows().get(0).number("phaseError").orElseThrow())
                .isCloseTo(4, within(0.01));

        assertThat(campaign.option("algorithm", "fourier").analyse().warnings())
                .asString()
                .contains("regression");
    }

    @Test
    void scaledColumnsNeedNoParticulars() {
        campaign.keys.removeAll();
        campaign.option("terms", "linear").option("offsets", "true").option("maxDrift", "4");
        for (double degrees : new double[] {-4, -2, 0, 2, 4, 15}) {
            double v = -Math.sin(Math.toRadians(degrees));
            double y = degrees > 4 ? 1 : 2e-4 - 0.02 * v;
            campaign.points.add(
                    new Point("p" + degrees, Map.of("drift", Math.toRadians(degrees), "Y'", y, "N'", y / 2), Map.of()));
        }

        Findings findings = campaign.analyse();

        assertThat(findings.values()).containsOnlyKeys("Y0", "Yv", "N0", "Nv");
        assertThat(findings.values().get("Y0").value()).isCloseTo(2e-4, within(1e-12));
        assertThat(findings.values().get("Nv").value()).isCloseTo(-0.01, within(1e-12));
        assertThat(findings.table("points").rows())
                .extracting(row -> row.text("used"))
                .endsWith("true", "false");
    }

    @Test
    void anEmptyDriftCellIsNotZeroDrift() {
        campaign.drifts(0, -5, 10, 15);
        Map<String, Double> values = new HashMap<>(campaign.points.get(3).values());
        values.remove("drift");
        campaign.points.set(3, new Point("table#4", values, Map.of()));

        assertThat(campaign.analyseExpectingTruth(0.01).warnings())
                .singleElement()
                .asString()
                .contains("table#4", "drift");
    }

    @Test
    void aRunThatNeedsAMissingParticularIsLeftOut() {
        campaign.drifts(0, -5, 10)
                .with(sway(0.3))
                .keys
                .withObjectProperty("model")
                .remove("mass");

        Findings findings = campaign.analyseExpectingTruth(0.01);

        assertThat(findings.values()).containsKey("Yv").doesNotContainKey("Yvdot");
        assertThat(findings.warnings()).singleElement().asString().contains("sway-0.3", "model.mass");
    }

    @Test
    void aRudderCountedToPortGivesTheDerivativesToStarboard() {
        campaign.rudders(-30, -10, 0, 15, 35).scale("rudder", -1);
        assertThat(campaign.analyse().warnings()).singleElement().asString().contains("options.rudderPositive");

        Findings findings = campaign.option("rudderPositive", "port").analyseExpectingTruth(0.01);

        assertThat(findings.values()).containsKeys("Yd", "Nd", "Nddd");
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aReversedSideForceIsWarnedOf() {
        campaign.drifts(0, -5, 10, 15).scale("Y", -1);

        assertThat(codes(campaign.analyse())).containsExactly("implausible", "sign");
    }
}
