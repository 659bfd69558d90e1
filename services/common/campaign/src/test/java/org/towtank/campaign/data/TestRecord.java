package org.towtank.campaign.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.numerics.units.Dimension;

/** A recording made from formulas, 20 s at 100 Hz, and what {@link Runs} makes of it. */
final class TestRecord {
    private static final int ROWS = 2000;
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.TIME,
            Quantity.SPEED,
            Quantity.load("F", "force", Dimension.FORCE),
            Quantity.of("temperature", "of the water", Dimension.TEMPERATURE.si()),
            Quantity.anyDimension("trigger", "a switch"));

    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    private Settings campaign = Settings.of(Json.object());

    TestRecord() {
        with("t", t -> t);
    }

    TestRecord with(String name, DoubleUnaryOperator ofTime) {
        channels.put(name, new Channel(name, "", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null));
        columns.put(
                name,
                IntStream.range(0, ROWS)
                        .mapToDouble(i -> ofTime.applyAsDouble(i / 100.0))
                        .toArray());
        return this;
    }

    TestRecord inRange(String name, double lowest, double highest) {
        channels.put(name, new Channel(name, "", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), lowest, highest));
        return this;
    }

    TestRecord withSensors(String sensors) {
        campaign = Settings.of(Json.parse("{\"sensors\": " + sensors.replace('\'', '"') + "}"));
        Sensors.check(campaign);
        return this;
    }

    Measurements measurements(Settings entry) {
        var samples = new Samples(
                columns.values().toArray(double[][]::new),
                IntStream.range(0, ROWS).asDoubleStream().toArray());
        return Measurements.ofRun(
                Binding.of(List.copyOf(channels.values()), QUANTITIES, campaign),
                samples,
                new Sensors(campaign, Map.of()),
                null,
                entry);
    }

    Run run() {
        return run("{}");
    }

    Run run(String entryKeys) {
        warnings.clear();
        Settings entry = Settings.of(Json.parse(entryKeys));
        Measurements data = measurements(entry);
        warnings.addAll(data.sensorWarnings("one", data, new Sensors(campaign, Map.of())));
        return Runs.of(
                data,
                PointTables.constants("one", entry, QUANTITIES),
                new Point("one", Map.of(), Map.of()),
                null,
                entry,
                campaign,
                warnings::add);
    }

    /** Of the newest run, and of what was done with it. */
    List<String> warningCodes() {
        return warnings.stream().map(Warning::code).toList();
    }
}
