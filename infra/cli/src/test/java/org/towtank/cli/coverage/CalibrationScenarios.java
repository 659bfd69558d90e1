package org.towtank.cli.coverage;

import java.util.List;

final class CalibrationScenarios {
    private CalibrationScenarios() {}

    static List<Scenario> all() {
        return List.of();
    }
}
