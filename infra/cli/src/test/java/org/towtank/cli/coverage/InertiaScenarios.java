package org.towtank.cli.coverage;

import java.util.List;

final class InertiaScenarios {
    private InertiaScenarios() {}

    static List<Scenario> all() {
        return List.of();
    }
}
