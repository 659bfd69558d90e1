package org.towtank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.keys.TextShape;
import org.towtank.campaign.result.Figures;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.journal.Submission;
import org.towtank.events.ReplayRequested;
import org.towtank.files.CampaignLoader;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/**
 * Regression, not validation: every example's numbers, by every choice of method. Numbers may move only together with
 * a version, since a result's id and its kept reductions rest on the versions.
 */
class PinnedNumbersTest {
    private static final Catalogue CATALOGUE = Catalogue.installed();
    private static final Path EXAMPLES = Path.of("../../docs/examples");
    private static final Path PINNED = Path.of("src/test/pinned-numbers.json");
    private static final Path RENEWED = Path.of("target/pinned-numbers.json");

    /** Above what another processor's rounding does to an iterated fit. */
    private static final double TOLERANCE = 1e-6;

    @Test
    void noNumberMovesUnlessAVersionDoes() throws IOException {
        Map<String, JsonNode> today = pins();
        JsonNode pinned = Json.parse(Files.readString(PINNED));
        List<String> unversioned = new ArrayList<>();
        Set<String> stale = new TreeSet<>();
        pinned.fieldNames().forEachRemaining(stale::add);
        today.forEach((name, pin) -> {
            JsonNode was = pinned.path(name);
            if (was.path("origin").equals(pin.path("origin"))) {
                stale.remove(name);
                moved(was.path("numbers"), pin.path("numbers"))
                        .ifPresent(number -> unversioned.add(
                                "%s: %s. Raise the version of %s or, if the change is in shared code, SharedCode.VERSION."
                                        .formatted(
                                                name,
                                                number,
                                                pin.at("/origin/algorithm").asText())));
            } else {
                stale.add(name);
            }
        });
        assertThat(unversioned).isEmpty();

        Files.createDirectories(RENEWED.getParent());
        Files.writeString(
                RENEWED,
                today.entrySet().stream()
                        .map(pin -> TextNode.valueOf(pin.getKey()) + ":" + pin.getValue())
                        .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
        assertThat(stale)
                .as("A version or an example has changed. Run: cp infra/cli/%s infra/cli/%s", RENEWED, PINNED)
                .isEmpty();
    }

    private static Optional<String> moved(JsonNode was, JsonNode is) {
        return Stream.concat(was.propertyStream(), is.propertyStream())
                .map(Map.Entry::getKey)
                .filter(name -> !was.has(name)
                        || !is.has(name)
                        || Math.abs(was.get(name).asDouble() - is.get(name).asDouble())
                                > TOLERANCE * Math.abs(was.get(name).asDouble()) + 1e-12)
                .map(name -> name + " was " + was.get(name) + ", and is " + is.get(name))
                .findFirst();
    }

    private static Map<String, JsonNode> pins() throws IOException {
        Map<String, JsonNode> pins = new TreeMap<>();
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            files.filter(file -> file.toString().endsWith(".yaml")
                            && !file.getParent().endsWith("gateway")
                            && !file.getParent().endsWith("cards"))
                    .forEach(file -> pin(file, pins));
        }
        return pins;
    }

    private static void pin(Path file, Map<String, JsonNode> pins) {
        String name = EXAMPLES.relativize(file).toString().replace('\\', '/');
        var tank = new LocalTank(CATALOGUE, TankId.MAIN);
        List<Submission> submissions = new CampaignLoader(CATALOGUE, null, note -> {}).load(file);
        List<Result> results = List.of();
        for (Submission submission : submissions) {
            results = tank.submit(submission);
        }
        String example = Json.digest(Json.MAPPER.valueToTree(submissions.stream()
                .map(each -> each.definition().getDefinition())
                .toList()));

        Result own = results.get(0);
        pins.put(name, pin(own, example));

        results.stream().skip(1).forEach(derived -> pins.put(name + " → " + derived.kind(), pin(derived, example)));
        for (Key option : ((GroupShape) CATALOGUE
                        .keysOf(own.kind())
                        .key("options")
                        .orElseThrow()
                        .shape())
                .keys()) {
            Shape shape = option.shape() instanceof ListShape list ? list.element() : option.shape();
            for (String choice : shape instanceof TextShape text ? text.choices() : List.<String>of()) {
                replay(tank, own, option.name(), TextNode.valueOf(choice));
                Result other = tank.result(new CampaignId(own.campaign())).orElseThrow();
                if (!other.id().equals(own.id()) && other.failure() == null) {
                    pins.put(name + " " + option.name() + "=" + choice, pin(other, example));
                }
                replay(tank, own, option.name(), own.options().get(option.name()));
            }
        }
    }

    private static void replay(LocalTank tank, Result of, String option, JsonNode value) {
        tank.append(new ReplayRequested(
                of.campaign(), Json.object().set(option, value).toString(), "", 0L));
    }

    /** A table's column is pinned by the sum of its sizes, weighted by row so that a swap shows too. */
    private static JsonNode pin(Result result, String example) {
        ObjectNode pin = Json.object();
        pin.putObject("origin")
                .put(
                        "algorithm",
                        result.kind() + "'s algorithm " + result.algorithm().name())
                .put("version", result.algorithm().version())
                .put("shared", result.sharedVersion())
                .put(
                        "example",
                        Json.digest(TextNode.valueOf(example
                                + result.inputs().stream()
                                        .filter(Result.Input::namesResult)
                                        .map(Result.Input::checksum)
                                        .toList())));
        Map<String, Double> numbers = new LinkedHashMap<>();
        result.values().forEach((name, value) -> {
            numbers.put(name, value.value());
            Optional.ofNullable(value.uncertainty())
                    .ifPresent(uncertainty -> numbers.put(name + "Uncertainty", uncertainty));
        });
        result.tables()
                .forEach((name, table) -> IntStream.range(0, table.rows().size())
                        .forEach(row -> table.columns()
                                .forEach(column -> table.rows()
                                        .get(row)
                                        .number(column)
                                        .ifPresent(cell -> numbers.merge(
                                                name + "." + column, (row + 1) * Math.abs(cell), Double::sum)))));
        ObjectNode rounded = pin.putObject("numbers");
        numbers.forEach((name, number) -> rounded.put(name, Double.parseDouble(Figures.significant(number, 9))));
        return pin;
    }
}
