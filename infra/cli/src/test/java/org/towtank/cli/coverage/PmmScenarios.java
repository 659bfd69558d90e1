package org.towtank.cli.coverage;

import java.util.List;

final class PmmScenarios {
    private PmmScenarios() {}

    static List<Scenario> all() {
        return List.of();
    }
}
