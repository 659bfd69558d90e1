package org.towtank.calibration.sensor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SensorCalibration;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.EitherShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.MapShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;

/** Calibrates a sensor or a multi-component balance against known loads, or gives an earlier calibration a new zero. */
public final class SensorAnalysis implements Analysis<SteadyRun> {

    @Override
    public Kind kind() {
        Shape ends = new ListShape(NumberShape.ANY, 2, 2);
        return new Kind(
                SensorCalibration.KIND,
                "Sensor or balance calibration",
                List.of(
                        Key.text("calibration", "an earlier sensor campaign's file or id, to give it a new zero"),
                        Key.of(
                                "range",
                                "[lowest, highest] load that it measures; for a balance, per component",
                                new EitherShape(JsonNode::isObject, perComponent(ends), ends)),
                        Key.group(
                                "options",
                                "choices of method",
                                Key.of(
                                        "degree",
                                        "1 for a straight line (the default), 2 for a parabola",
                                        NumberShape.whole(1, 2)))),
                List.of(Key.of("loads", "a balance's loads in this run; others are 0", perComponent(NumberShape.ANY))),
                List.of(
                        Quantity.anyDimension("load", "the known load")
                                .alsoCalled("applied load", "reference", "Нагрузка", "载荷")
                                .perProbe(),
                        Quantity.anyDimension("reading", "the sensor's output")
                                .alsoCalled("output", "signal", "Показание", "Показания", "读数")
                                .perProbe()));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return campaign.has("calibration") ? new Algorithm("new-zero", 2) : new Algorithm("least-squares", 2);
    }

    @Override
    public void requireColumns(Columns columns) {
        List<Component> components = Component.among(columns.present());
        if (components.isEmpty()) {
            columns.requireAny("reading");
        }
        for (String name : columns.entry().at("loads").names()) {
            if (!columns.isRun()) {
                throw new KeyRefusal("loads", "belongs to a run. Give a table the column " + name + ".load.");
            }
            columns.requireAny(new Component(name).reading());
        }
        for (String column : columns.present()) {
            if (column.endsWith(".load")) {
                columns.requireAny(column.replaceFirst("load$", "reading"));
            }
        }
        if (!columns.campaign().has("calibration") && !columns.entry().has("loads")) {
            components.forEach(component -> columns.requireAny(component.load()));
        }
    }

    @Override
    public Class<SteadyRun> reductionType() {
        return SteadyRun.class;
    }

    @Override
    public SteadyRun reduce(Run run) {
        SteadyRun steady = SteadyRun.of(run);
        Map<String, Double> values = new HashMap<>(steady.point().values());
        if (run.entry().has("loads")) {
            for (Component component : Component.among(run.recorded().keySet())) {
                double typed =
                        run.entry().at("loads").member(component.name()).node().asDouble(0);
                values.putIfAbsent(
                        component.load(),
                        LoadRange.typed(run.campaign(), component).applyAsDouble(typed));
            }
        }
        return new SteadyRun(new Point(run.name(), values, Map.of()), steady.window(), steady.uncertainties());
    }

    @Override
    public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
        Loading loading = Loading.of(evidence, findings);
        Result earlier = evidence.calibration();
        List<Response> responses;
        boolean[] suspects = new boolean[loading.size()];
        if (earlier == null) {
            var fit = new ResponseFit(
                    loading,
                    (int) evidence.campaign().optionalNumber("options.degree").orElse(1),
                    evidence.choices());
            responses = fit.responses(evidence, findings);
            if (!evidence.choices().areHeld()) {
                suspects = fit.suspects();
                SensorPlausibility.checkFit(loading, responses, findings);
            }
        } else {
            responses = Rezeroing.of(earlier, loading, evidence, findings);
        }
        SensorPlausibility.checkUnits(loading, responses, findings);
        SensorTables.write(responses, findings);
        PointReport.write(loading, responses, suspects, findings);
    }

    private static Shape perComponent(Shape value) {
        return new MapShape(List.of(), name -> true, value);
    }
}
