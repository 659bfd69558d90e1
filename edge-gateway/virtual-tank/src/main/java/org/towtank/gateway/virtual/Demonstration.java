package org.towtank.gateway.virtual;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.towtank.campaign.keys.Json;
import org.towtank.gateway.control.Gateway;

/**
 * A campaign on a virtual rig, whose right answers are known because they are the simulation's inputs.
 *
 * @param campaign the programme's id
 * @param programme the programme file's text, without {@code id} and {@code kind}. No start may wait for the operator.
 * @param truth by the name of the result's value, in that value's unit
 * @param tolerance how far a result may be from the truth, as a part of it
 */
public record Demonstration(
        String rig,
        String campaign,
        String kind,
        double rateHz,
        String programme,
        Map<String, Double> truth,
        double tolerance) {
    /** A pace that only the processor limits. */
    public static final double FLAT_OUT = 1e6;

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public Demonstration {
        truth = Collections.unmodifiableMap(new TreeMap<>(truth));
    }

    /** In an order in which they can be run. */
    public static List<Demonstration> all() {
        return Rigs.all().stream().map(Rig::demonstration).toList();
    }

    /**
     * Runs the programme through a gateway and its spool, and returns when Kafka has all of it. Run again on the same
     * folder, it adds only what was missing.
     *
     * @param kafka client settings
     * @param folder gets a folder of the campaign's name, with the gateway's files and spool
     * @param pace simulated seconds per real second
     * @param notes takes what the gateway tells its operator
     * @throws IllegalStateException if a run fails, or Kafka takes nothing for a minute
     */
    public void run(Map<String, Object> kafka, String tank, Path folder, double pace, Consumer<String> notes) {
        try (Gateway gateway = Gateway.open(write(kafka, tank, folder, pace), notes)) {
            gateway.runProgramme();
            if (!gateway.awaitPublished(PATIENCE)) {
                throw new IllegalStateException(
                        "Kafka did not take the runs of " + campaign + ". They are in " + folder + ".");
            }
        }
    }

    /** Writes the programme and a config file as {@link #run} does, and returns the config file. */
    public Path write(Map<String, Object> kafka, String tank, Path folder, double pace) {
        ObjectNode config = Json.object()
                .put("tank", tank)
                .put("rate", rateHz)
                .put("keepFreeMegabytes", 20)
                .put("programme", "programme.yaml");
        kafka.forEach((key, value) -> config.withObjectProperty("kafka").put(key, value.toString()));
        config.putArray("devices")
                .addObject()
                .put("driver", "virtual")
                .put("rig", rig)
                .put("pace", pace);
        try {
            Path own = Files.createDirectories(folder.resolve(campaign));
            Files.writeString(own.resolve("programme.yaml"), "id: " + campaign + "\nkind: " + kind + "\n" + programme);
            return Files.writeString(own.resolve("gateway.json"), config.toPrettyString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
