package org.towtank.cli.coverage;

import java.util.List;

final class ResistanceScenarios {
    private ResistanceScenarios() {}

    static List<Scenario> all() {
        return List.of();
    }
}
