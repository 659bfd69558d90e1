package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.ZeroDrift;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Warning;

/** A table's points or a run's reduction, or else why the analysis refused the run. */
record Reduced<R>(
        List<Point> points,
        @Nullable R run,
        List<ZeroDrift> drifts,
        List<Warning> warnings,
        @Nullable String refusal) {

    static JavaType typeFor(Analysis<?> analysis) {
        return Json.MAPPER.getTypeFactory().constructParametricType(Reduced.class, analysis.reductionType());
    }
}
