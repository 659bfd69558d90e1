package org.towtank.extrapolation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.towtank.extrapolation.plausibility.KeyChecks;
import org.towtank.extrapolation.plausibility.TowChecks;
import org.towtank.extrapolation.report.ShipReport;
import org.towtank.extrapolation.scaling.Extrapolation;
import org.towtank.extrapolation.scaling.Prediction;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Setup;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.TowColumns;
import org.towtank.extrapolation.tows.Tows;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.extrapolation.warnings.MissingData;

/** A resistance test, extrapolated by each of the chosen methods that its points can serve. */
public final class Resistance implements Analysis<SteadyRun> {

    @Override
    public Kind kind() {
        return ResistanceKeys.kind();
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm(
                Method.chosenIn(campaign.at("options")).stream()
                        .map(Method::key)
                        .collect(Collectors.joining("+")),
                2);
    }

    @Override
    public void requireColumns(Columns columns) {
        columns.requireAny(TowColumns.SPEED);
        columns.requireAny(TowColumns.RESISTANCE);
        var unused = columns.entry().optionalText(TowColumns.CONFIGURATION).map(Configuration::named);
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
        Setup setup = Setup.of(campaign);
        KeyChecks.check(setup, findings);
        var test =
                new ModelTest(setup, Tows.of(evidence, setup.model().length(), findings), evidence.choices(), findings);
        TowChecks.check(test.tows(), setup, findings);
        Optional<Ship> ship = campaign.has("ship")
                ? Optional.of(Ship.of(campaign.at("ship"), setup.model(), findings))
                : Optional.empty();
        ship.ifPresent(fullScale -> KeyChecks.check(fullScale, findings));
        Map<Method, Prediction> predictions = predict(test, ship);
        if (!predictions.isEmpty()) {
            new ShipReport(predictions, findings).write(evidence.choices());
        }
        test.reportTows();
    }

    private static Map<Method, Prediction> predict(ModelTest test, Optional<Ship> ship) {
        List<Method> methods = test.setup().options().methods();
        Map<Method, Prediction> predictions = new LinkedHashMap<>();
        List<KeyRefusal> missingKeys = new ArrayList<>();
        for (Method method : methods) {
            try {
                Extrapolation extrapolation = Extrapolation.of(method, test);
                ship.ifPresent(fullScale -> predictions.put(method, extrapolation.predict(fullScale)));
            } catch (MissingData missing) {
                test.findings().warn(missing.code(), "%s gives no prediction: %s", method.key(), missing.reason());
            } catch (KeyRefusal missing) {
                missingKeys.add(missing);
                test.findings().warn(Codes.MISSING_KEY, "%s gives no prediction: %s", method.key(), missing.reason());
            }
        }
        if (missingKeys.size() == methods.size()) {
            throw missingKeys.get(0);
        }
        return predictions;
    }
}
