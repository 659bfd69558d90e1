package org.towtank.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.cli.client.Http;
import org.towtank.schemas.TankId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "token",
        description = "Make, list and revoke access tokens. It takes an admin's token.",
        footer = "%nExample:%n  export TOWTANK_TOKEN=$(cat towtank-data/admin.token)%n"
                + "  towtank token create --tank main --role operator --name carriage")
final class TokenCommand {
    private static final String JSON_HELP = "Print one JSON object per token.";

    @Spec
    private CommandSpec spec;

    @Command(description = "Print a new token, once.")
    void create(
            @Option(names = "--tank", paramLabel = "ID", required = true, description = "A tank, or '*' for all.")
                    TankId tank,
            @Option(names = "--role", paramLabel = "ROLE", required = true, description = "viewer, operator or admin.")
                    String role,
            @Option(names = "--name", paramLabel = "NAME", description = "Who its changes are recorded under.")
                    @Nullable
                    String name,
            @Option(names = "--days", paramLabel = "N", description = "Until it expires. Default: it never does.")
                    @Nullable
                    Integer days,
            @Option(names = "--json", description = JSON_HELP) boolean json,
            @Mixin ServerOptions server)
            throws IOException, InterruptedException {
        Http http = server.http();
        JsonNode body = Json.object()
                .put("tank", tank.value())
                .put("role", role)
                .put("name", name)
                .put("days", days);
        JsonNode made = Json.parse(http.text(Http.post(http.request("/tokens"), body)));
        out().println(json ? made : made.path("token").asText());
        note("Token " + made.path("id").asText() + " is made. Keep it now: it cannot be shown again.");
    }

    @Command(description = "List the valid tokens of the tanks that you administer.")
    void list(@Option(names = "--json", description = JSON_HELP) boolean json, @Mixin ServerOptions server)
            throws IOException, InterruptedException {
        Http http = server.http();
        JsonNode tokens = Json.parse(http.text(http.request("/tokens")));
        if (json) {
            tokens.forEach(out()::println);
            return;
        }
        var table = new TextTable(List.of("id", "name", "roles", "kind", "created", "by", "expires"));
        for (JsonNode token : tokens) {
            table.add(List.of(
                    token.path("id").asText(),
                    token.path("name").asText(),
                    token.path("roles").properties().stream()
                            .map(role -> role.getKey() + ":" + role.getValue().asText())
                            .collect(Collectors.joining(" ")),
                    token.path("session").asBoolean() ? "session" : "token",
                    toTheSecond(token.path("created")),
                    token.path("author").asText(),
                    toTheSecond(token.path("expires"))));
        }
        table.print(out());
    }

    @Command(description = "Revoke a token at once, with the browser sessions that were begun with it.")
    void revoke(
            @Parameters(paramLabel = "ID", description = "As \"token list\" shows it.") String id,
            @Mixin ServerOptions server)
            throws IOException, InterruptedException {
        Http http = server.http();
        http.text(http.request("/tokens/%s", id).DELETE());
        note("Token " + id + " is revoked.");
    }

    private static String toTheSecond(JsonNode time) {
        return time.asText("").replaceFirst("\\.\\d+", "");
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private void note(String line) {
        spec.commandLine().getErr().println(line);
    }
}
