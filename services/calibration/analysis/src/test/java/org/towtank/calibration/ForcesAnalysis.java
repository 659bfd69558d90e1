package org.towtank.calibration;

import java.util.List;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/** Stands for any kind that uses a sensor calibration: it reports its points as they reach it, in SI. */
public final class ForcesAnalysis implements Analysis<SteadyRun> {
    @Override
    public Kind kind() {
        return new Kind(
                "forces",
                "Forces",
                List.of(),
                List.of(),
                List.of(
                        Quantity.load("X", "force", Dimension.FORCE),
                        Quantity.load("Y", "force", Dimension.FORCE),
                        Quantity.load("N", "moment", Dimension.MOMENT),
                        Quantity.of("psi", "heading", Unit.DEGREE)));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("echo", 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        columns.requireAny("X", "Y", "N", "psi");
    }

    @Override
    public Class<SteadyRun> reductionType() {
        return SteadyRun.class;
    }

    @Override
    public SteadyRun reduce(Run run) {
        return SteadyRun.of(run);
    }

    @Override
    public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
        for (Point point : Reports.pointsAndRuns(evidence, findings)) {
            ResultTable.Row row = findings.table("points").addRow();
            point.values().forEach(row::with);
        }
    }
}
