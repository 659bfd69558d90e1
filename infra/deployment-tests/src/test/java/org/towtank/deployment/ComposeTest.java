package org.towtank.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;
import org.yaml.snakeyaml.Yaml;

class ComposeTest {
    private final JsonNode services;

    ComposeTest() throws IOException {
        // Unlike Jackson's reader, this one follows anchors and merges.
        Object stack = new Yaml().load(Files.readString(Settings.CHECKOUT.resolve("infra/compose.yaml")));
        services = Json.MAPPER.valueToTree(stack).path("services");
    }

    @Test
    void everyApplicationIsBuiltFromItsOwnModuleAndGivenOnlySettingsThatItHas() throws IOException {
        for (String image : Images.built()) {
            String name = image.replaceAll(".*/|:.*", "");
            JsonNode service = services.path(name);
            Path context = Settings.CHECKOUT
                    .resolve("infra")
                    .resolve(service.at("/build/context").asText());

            assertThat(service.path("image").asText()).isEqualTo(image);
            assertThat(service.at("/build/args/SERVICE").asText()).isEqualTo(name);
            assertThat(context.resolve(name + "/app")).isDirectory();
            assertThat(context.resolve(service.at("/build/dockerfile").asText()))
                    .isRegularFile();
            assertThat(variables(name))
                    .contains("KAFKA_BOOTSTRAP_SERVERS")
                    .isSubsetOf(name.equals("portal") ? Settings.ofPortal() : Settings.ofAnalysisServices());
        }
        assertThat(variables("portal")).containsAll(Settings.requiredByPortal());
    }

    @Test
    void theBrokerIsGivenOnlySettingsThatItHas() {
        assertThat(variables("kafka"))
                .isNotEmpty()
                .isSubsetOf(Settings.ofBrokers().stream()
                        .map(name -> Settings.variable("kafka." + name))
                        .toList());
    }

    @Test
    void portsArePublishedOnLoopbackOnly() {
        assertThat(services.findValues("ports").stream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
    }

    @Test
    void theImageAndTheManualNameOnlySettingsThatExist() throws IOException {
        String text = Files.readString(Settings.CHECKOUT.resolve("infra/Containerfile"))
                + Files.readString(Settings.CHECKOUT.resolve("docs/operations.md"));
        Set<String> known = Settings.ofPortal();
        known.addAll(List.of("TOWTANK_TOKEN", "TOWTANK_BUILT", "QUARKUS_HTTP_PORT"));

        assertThat(Pattern.compile("\\b(TOWTANK|KAFKA|QUARKUS)(_[A-Z]+)+\\b")
                        .matcher(text)
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(known);
    }

    private List<String> variables(String service) {
        return services.path(service)
                .path("environment")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }
}
