package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.gateway.virtual.Demonstration;

class DemoIT {
    @Test
    void everyKindGoesFromTheVirtualTankToItsTrueValues(@TempDir Path data) {
        Map<String, Result> results =
                Command.run("demo", "--exit", "--json", "--port", 0, "--data", data).results().stream()
                        .collect(Collectors.toMap(Result::campaign, Function.identity()));

        assertThat(results.values())
                .extracting(Result::kind)
                .containsAll(
                        Catalogue.installed().kinds().stream().map(Kind::name).toList());
        for (Demonstration demonstration : Demonstration.all()) {
            demonstration
                    .truth()
                    .forEach((name, truth) -> assertThat(results.get(demonstration.campaign())
                                    .values()
                                    .get(name)
                                    .value())
                            .as(name)
                            .isCloseTo(truth, withinPercentage(100 * demonstration.tolerance())));
        }
    }
}
