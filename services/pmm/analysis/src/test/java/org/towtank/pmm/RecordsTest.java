package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.pmm.SimulatedCampaign.codes;
import static org.towtank.pmm.SimulatedRecords.analyse;
import static org.towtank.pmm.SimulatedRecords.cell;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.pmm.trial.Force;

/** The motion and loads that are read from a record, whatever its faults and habits. */
class RecordsTest {
    private final SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS).drifts(0, 5, 10, 15);

    @Test
    void theTestIsFoundFromTheMotion() {
        Findings findings =
                analyse(campaign, 0.3, run -> run.towing(campaign.hull).keys.removeAll());

        assertThat(findings.table("runs").rows())
                .extracting(row -> row.text("test"))
                .containsExactly("sway", "yaw");
    }

    @Test
    void aGapIsFilledFromTheOtherPeriods() {
        Findings findings =
                analyse(campaign, 0.5, run -> run.towing(campaign.hull).losing(11.2, 13.5));

        assertThat(cell(findings, "periods")).isEqualTo("3");
    }

    @Test
    void aSlowRecorderLosesNothing() {
        analyse(campaign, 1, run -> {
            run.rate = 4;
            run.towing(campaign.hull).without("trigger");
        });
    }

    @Test
    void theFilterTakesOffVibrationAndShiftsNoPhase() {
        Consumer<SimulatedRun> shaken = run -> {
            run.rate = 100;
            run.towing(campaign.hull).change("Y", (t, y) -> y + 40 * Math.cos(2 * Math.PI * 4.06 * t));
        };
        double unfiltered = worstHarmonicError(shaken);
        campaign.option("lowPass", "1.5");

        assertThat(worstHarmonicError(shaken)).isLessThan(unfiltered / 3);
        analyse(campaign, 1, run -> {});
        assertThat(codes(campaign.option("lowPass", "0.3").analyse())).contains("low-cutoff");
    }

    @Test
    void anEncoderThatTurnsWithTheDriftGetsItAdded() {
        SimulatedRun run = yaw(0.4, 8).towing(campaign.hull);
        run.change("psi", (t, psi) -> psi - Math.toRadians(8));

        Findings findings = campaign.with(sway(0.3), yaw(0.3, 0), run).analyseExpectingTruth(0.5);

        assertThat(findings.values()).containsKey("Yv|r|");
        assertThat(codes(findings)).contains("motion-mismatch");
    }

    @Test
    void harmonicsAreCountedFromZeroPhase() {
        SimulatedRun run = sway(0.3).with(each -> each.from = 2.7).towing(campaign.hull);
        double omega = 2 * Math.PI / run.period;
        run.record("N", t -> 1 + 2 * Math.sin(omega * t) - 3 * Math.cos(2 * omega * t) + 4 * Math.sin(3 * omega * t));

        ResultTable.Row row = campaign.with(run.without("trigger"))
                .analyse()
                .table("harmonics")
                .rows()
                .get(2);

        assertThat(Stream.of("mean", "sin1", "cos1", "sin2", "cos2", "sin3", "cos3")
                        .mapToDouble(column -> row.number(column).orElseThrow())
                        .toArray())
                .containsExactly(new double[] {1, 2, 0, 0, -3, 4, 0}, within(0.002));
    }

    @Test
    void scaledColumnsGiveTheSameDerivatives() {
        analyse(campaign, 0.3, run -> {
            run.towing(campaign.hull);
            double omega = 2 * Math.PI / run.period;
            for (Force force : Force.values()) {
                double scale = 0.5 * SimulatedHull.DENSITY * Math.pow(SimulatedHull.LENGTH, force == Force.N ? 3 : 2);
                run.change(
                        force.name(),
                        (t, load) -> load
                                / scale
                                / Math.pow(
                                        Math.hypot(SimulatedRun.SPEED, run.amplitude * omega * Math.cos(omega * t)),
                                        2));
                run.columns.put(force.prime(), run.columns.remove(force.name()));
            }
        });
    }

    @Test
    void aLoadThatDoesNotRepeatIsWarnedOf() {
        SimulatedRun run = sway(0.3).towing(campaign.hull);
        run.change("Y", (t, y) -> y * (0.5 + t / 26));

        assertThat(codes(campaign.with(run).analyse())).contains("unsteady");
    }

    /** Against the same run without the fault, in N. */
    private double worstHarmonicError(Consumer<SimulatedRun> fault) {
        campaign.runs.clear();
        List<ResultTable.Row> rows = campaign.with(sway(0.3), sway(0.3).with(fault))
                .analyse()
                .table("harmonics")
                .rows();
        return Stream.of("mean", "cos1", "cos2", "cos3")
                .mapToDouble(column -> Math.abs(rows.get(1).number(column).orElseThrow()
                        - rows.get(4).number(column).orElseThrow()))
                .max()
                .orElseThrow();
    }
}
