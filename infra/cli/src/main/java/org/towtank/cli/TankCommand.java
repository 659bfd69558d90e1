package org.towtank.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.cli.client.Http;
import org.towtank.cli.installation.PrivateFiles;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.TankId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "tank",
        description = "Add a tank. It takes a cluster admin's token.",
        footer = "%nExample:%n  towtank tank add deep-water -o gateway.yaml")
final class TankCommand {
    @Spec
    private CommandSpec spec;

    @Command(description = "Make a tank's topics and its gateway's Kafka account, and print the gateway's config.")
    void add(
            @Parameters(paramLabel = "ID", description = "Lower-case letters, digits, '-' and '_'.") TankId tank,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "FILE",
                            description = "Write the config to this new file, which only you can read.")
                    @Nullable
                    Path file,
            @Option(names = "--new-password", description = "Replace the password that the tank's gateway has.")
                    boolean newPassword,
            @Mixin ServerOptions server)
            throws IOException, InterruptedException {
        if (file == null) {
            spec.commandLine()
                    .getOut()
                    .println(config(added(server.http(), tank, newPassword)).stripTrailing());
            return;
        }
        // The password is told only once, so the file is made first.
        reserve(file);
        try {
            Files.writeString(file, config(added(server.http(), tank, newPassword)));
        } catch (IOException | Refusal e) {
            Files.delete(file);
            throw e;
        }
        spec.commandLine().getErr().println("Its gateway starts with: towtank gateway " + file);
    }

    private JsonNode added(Http http, TankId tank, boolean newPassword) throws IOException, InterruptedException {
        JsonNode body = Json.object().put("tank", tank.value()).put("newPassword", newPassword);
        JsonNode added = Json.parse(http.text(Http.post(http.request("/tanks"), body)));
        String account = added.path("kafka").has("sasl.jaas.config")
                ? "The config holds its gateway's password, which cannot be shown again."
                : "Kafka checks no credentials here, so every gateway can reach every tank.";
        spec.commandLine().getErr().println("Tank " + tank + " is ready. " + account);
        return added;
    }

    private static void reserve(Path file) {
        try {
            PrivateFiles.create(file);
        } catch (FileAlreadyExistsException e) {
            throw Refusal.of("%s exists already. Name a new file.", file);
        } catch (IOException e) {
            throw Refusal.of("%s cannot be written (%s). Name a file in a folder of yours.", file, e);
        }
    }

    /** A JSON string is a YAML string too. */
    private static String config(JsonNode added) {
        String kafka = added.path("kafka").properties().stream()
                .map(setting -> "  " + setting.getKey() + ": " + setting.getValue())
                .collect(Collectors.joining("\n"));
        return """
                tank: %s
                kafka:
                %s
                spool: spool-%s
                # programme: programme.yaml
                devices: # Put the tank's cards in place of the virtual one; see docs/gateway.md.
                  - {driver: virtual, rig: pmm}
                """.formatted(added.path("tank"), kafka, added.path("tank").asText());
    }
}
