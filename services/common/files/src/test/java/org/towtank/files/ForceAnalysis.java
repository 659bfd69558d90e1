package org.towtank.files;

import java.util.List;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.engine.Catalogue;
import org.towtank.numerics.units.Dimension;

/** A kind for tests of loading, which never get as far as analysing. */
final class ForceAnalysis implements Analysis<Double> {
    static final Catalogue CATALOGUE = new Catalogue(List.of(new ForceAnalysis()), List.of());

    @Override
    public Kind kind() {
        return new Kind(
                "force",
                "Side force",
                List.of(
                        Key.group(
                                "model",
                                "the model",
                                Key.positive("length", "m").required()),
                        Key.group(
                                "options",
                                "",
                                Key.choice("algorithm", "how", "mean", "median").orElse("mean"))),
                List.of(),
                List.of(Quantity.SPEED, Quantity.load("Y", "side force", Dimension.FORCE)));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("mean", 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        columns.requireAny("Y");
    }

    @Override
    public Class<Double> reductionType() {
        return Double.class;
    }

    @Override
    public Double reduce(Run run) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void conclude(Evidence<Double> evidence, Findings findings) {
        throw new UnsupportedOperationException();
    }
}
