package org.towtank.gateway.control;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.MapShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.keys.TextShape;
import org.towtank.gateway.devices.Driver;
import org.towtank.schemas.TankId;

/**
 * A gateway's config file, checked.
 *
 * @param kafka client settings; empty for a gateway that only spools
 */
record GatewayConfig(
        TankId tank,
        Map<String, Object> kafka,
        Path spool,
        long keepFreeBytes,
        Duration keepPublished,
        double rateHz,
        @Nullable Path programme,
        List<DeviceConfig> devices) {

    record DeviceConfig(Driver driver, Settings settings) {}

    private static final GroupShape KEYS = new GroupShape(List.of(
            Key.text("tank", "the tank's id").orElse("main"),
            Key.of("kafka", "Kafka client settings", new MapShape(List.of(), name -> true, TextShape.ANY)),
            Key.text("spool", "the spool's folder").orElse("spool"),
            Key.of("keepFreeMegabytes", "no run may leave less on the disk", NumberShape.between(1, 1e12))
                    .orElse("500"),
            Key.of("keepPublishedDays", "how long published runs stay in the spool", NumberShape.between(0, 36_500))
                    .orElse("7"),
            Key.of("rate", "samples per second", NumberShape.between(0.1, 1e6)).orElse("1000"),
            Key.text("programme", "the programme file"),
            Key.list("devices", "the cards, each with its driver", TextShape.ANY)));

    static GatewayConfig of(JsonNode content, Path file, List<Driver> drivers) {
        // A device's keys depend on its driver, so they are checked apart.
        JsonNode general = content instanceof ObjectNode all ? all.deepCopy().without("devices") : content;
        Settings keys = Settings.of(KEYS.withDefaults(KEYS.check(general, "", Shape.Unknown.REFUSE)));
        return new GatewayConfig(
                tank(keys),
                kafka(keys.at("kafka")),
                file.resolveSibling(keys.text("spool")),
                (long) (keys.number("keepFreeMegabytes") * 1e6),
                Duration.ofSeconds((long) (keys.number("keepPublishedDays") * 86_400)),
                keys.number("rate"),
                keys.optionalText("programme").map(file::resolveSibling).orElse(null),
                devices(Settings.of(content), drivers));
    }

    private static TankId tank(Settings keys) {
        try {
            return new TankId(keys.text("tank")).checked();
        } catch (IllegalArgumentException e) {
            throw new KeyRefusal("tank", String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, Object> kafka(Settings given) {
        Map<String, Object> settings = new HashMap<>();
        given.names()
                .forEach(name -> settings.put(name, given.member(name).node().asText()));
        if (!settings.isEmpty() && !settings.containsKey("bootstrap.servers")) {
            throw new KeyRefusal("kafka", "has no bootstrap.servers. Add it, as HOST:PORT.");
        }
        if (!List.of("all", "-1").contains(String.valueOf(settings.getOrDefault("acks", "all")))) {
            throw new KeyRefusal("kafka.acks", settings.get("acks") + " could lose samples. Leave it out.");
        }
        return Map.copyOf(settings);
    }

    private static List<DeviceConfig> devices(Settings content, List<Driver> drivers) {
        List<String> names = drivers.stream().map(Driver::name).toList();
        if (!content.at("devices").node().isArray() || content.list("devices").isEmpty()) {
            throw new KeyRefusal(
                    "devices",
                    "must list the cards, each as \"- driver: NAME\". The drivers are " + String.join(", ", names)
                            + ".");
        }
        var named = new GroupShape(List.of(Key.of("driver", "one of " + String.join(", ", names), new TextShape(names))
                .required()));
        List<DeviceConfig> devices = new ArrayList<>();
        for (Settings item : content.list("devices")) {
            String name = named.check(item.node(), item.path(), Shape.Unknown.KEEP)
                    .path("driver")
                    .asText();
            Driver driver = drivers.get(names.indexOf(name));
            GroupShape shape = named.with(driver.keys());
            JsonNode checked = shape.withDefaults(shape.check(item.node(), item.path(), Shape.Unknown.REFUSE));
            devices.add(new DeviceConfig(driver, new Settings(checked, item.path())));
        }
        return devices;
    }
}
