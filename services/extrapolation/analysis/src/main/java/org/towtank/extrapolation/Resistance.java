package org.towtank.extrapolation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.report.ShipReport;
import org.towtank.extrapolation.scaling.Extrapolation;
import org.towtank.extrapolation.scaling.Method;
import org.towtank.extrapolation.scaling.Prediction;
import org.towtank.extrapolation.scaling.Ship;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.MissingData;
import org.towtank.extrapolation.tows.Tows;

/** A resistance test, extrapolated by each of the chosen methods that its points can serve. */
public final class Resistance implements Analysis<SteadyRun> {

    @Override
    public Kind kind() {
        return ResistanceKeys.kind();
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm(String.join("+", methods(campaign)), 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        columns.requireAny(ResistanceKeys.SPEED);
        columns.requireAny(ResistanceKeys.RESISTANCE);
        var unused = columns.entry().optionalText(ResistanceKeys.CONFIGURATION).map(Configuration::named);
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
        Settings campaign = evidence.campaign();
        // The tables that users came for go first.
        List.of("ship", "speeds", "comparison", "runs", "points").forEach(findings::table);
        var test = new ModelTest(campaign, Tows.of(evidence, findings), findings);
        Optional<Ship> ship = campaign.has("ship") ? Optional.of(Ship.of(campaign, findings)) : Optional.empty();
        Map<Method, Prediction> predictions = new LinkedHashMap<>();
        List<KeyRefusal> missingKeys = new ArrayList<>();
        for (String key : methods(campaign)) {
            try {
                Extrapolation extrapolation = Method.named(key).apply(test);
                ship.ifPresent(fullScale -> predictions.put(Method.named(key), extrapolation.predict(fullScale)));
            } catch (MissingData missing) {
                findings.warn(missing.code(), "%s gives no prediction: %s", key, missing.reason());
            } catch (KeyRefusal missing) {
                missingKeys.add(missing);
                findings.warn("missing-key", "%s gives no prediction: %s", key, missing.reason());
            }
        }
        if (missingKeys.size() == methods(campaign).size()) {
            throw missingKeys.get(0);
        }
        if (!predictions.isEmpty()) {
            new ShipReport(campaign, predictions, findings).write();
        }
        test.reportTows();
    }

    private static List<String> methods(Settings campaign) {
        return campaign.texts("options.methods").stream().distinct().toList();
    }
}
