package org.towtank.cli.coverage;

import java.util.List;
import java.util.stream.Stream;

final class CalibrationScenarios {
    private CalibrationScenarios() {}

    static List<Scenario> all() {
        return Stream.of(SensorScenarios.all(), ProbeScenarios.all(), WakeScenarios.all())
                .flatMap(List::stream)
                .toList();
    }
}
