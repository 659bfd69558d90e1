package org.towtank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.UncertaintiesShape;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.analyser.Preflight;
import org.towtank.engine.budget.DeclaredErrors;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Submission;
import org.towtank.events.EditMade;
import org.towtank.files.CampaignLoader;
import org.towtank.numerics.units.Dimension;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** Makes every column and numeric key of every example uncertain. A slope that is no slope does not grow with its source. */
class EverySourceTest {
    private static final Catalogue CATALOGUE = Catalogue.installed();

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../../docs/examples"))) {
            return files.filter(file ->
                            file.toString().matches(".*" + System.getProperty("towtank.only", "") + ".*\\.yaml"))
                    .filter(file -> !file.getParent().endsWith("gateway")
                            && !file.getParent().endsWith("cards"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachContributionIsInProportionToItsSource(Path example) {
        var tank = new LocalTank(CATALOGUE, TankId.MAIN);
        String id = "";
        for (Submission submission : new CampaignLoader(CATALOGUE, null, note -> {}).load(example)) {
            id = tank.submit(submission).get(0).campaign();
        }

        Result small = withEverySource(tank, id, 1);
        Result large = withEverySource(tank, id, 5);

        assertThat(large.failure()).isNull();
        assertThat(large.warnings())
                .filteredOn(warning -> warning.code().equals("budget-doubtful"))
                .isEmpty();
        Map<String, Double> scaled = moves(large, id);
        List<String> outOfProportion = new ArrayList<>();
        moves(small, id).forEach((name, move) -> {
            double whole = large.answer(name.substring(name.indexOf(" → ") + 3))
                    .orElseThrow()
                    .uncertainty();
            if (Math.abs(scaled.getOrDefault(name, 0.0) - 5 * move) > 0.02 * whole) {
                outOfProportion.add(name + ": " + 5 * move + " against " + scaled.get(name));
            }
        });
        assertThat(scaled).isNotEmpty();
        assertThat(outOfProportion).isEmpty();
    }

    private static Result withEverySource(LocalTank tank, String id, int size) {
        Campaign campaign = tank.campaign(new CampaignId(id));
        Analysis<?> analysis = CATALOGUE.require(campaign.kind());
        var shape = (UncertaintiesShape) CATALOGUE
                .keysOf(campaign.kind())
                .key("uncertainties")
                .orElseThrow()
                .shape();
        ObjectNode all = Json.object();
        for (String name : shape.names()) {
            ObjectNode keys =
                    (ObjectNode) Preflight.settings(campaign, analysis).node();
            ArrayNode errors = keys.putObject("uncertainties").putArray(name).add(size * 0.1 + "%");
            analysis.kind().quantities().stream()
                    .filter(column ->
                            column.name().equals(name) && column.unit().dimension() != Dimension.NUMBER)
                    .forEach(column ->
                            errors.add(size * 0.002 + " " + column.unit().symbol()));
            try {
                new DeclaredErrors(id, analysis.kind(), Settings.of(keys)).influences();
                all.set(name, errors);
            } catch (KeyRefusal hasNoValue) {
                assertThat(hasNoValue).hasMessageContaining("no value");
            }
        }
        tank.append(new EditMade(id, "edit-" + size, "", "uncertainties", all.toString(), "", "", 0L));
        return tank.result(new CampaignId(id)).orElseThrow();
    }

    private static Map<String, Double> moves(Result result, String campaign) {
        Map<String, Double> moves = new TreeMap<>();
        result.sources().stream()
                .filter(source -> source.id().startsWith(campaign + "/"))
                .forEach(source ->
                        source.moves().get(0).forEach((answer, move) -> moves.put(source.id() + " → " + answer, move)));
        return moves;
    }
}
