package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.numerics.Refusal;

class RefusalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            devices: [{rig: pmm, driver: virtal}]                    | line 1: devices[1].driver: "virtal" is not known
            devices: [{driver: virtual, rig: pmm, pase: 2}]          | devices[1].pase: unknown key. Did you mean "pace"
            devices: [{driver: counting}, {driver: counting}]        | two channels are named "n"
            devices: [{driver: counting}, {driver: virtual, rig: pmm}] | must be the only device
            rate: 10                                                 | devices: must list the cards
            tank: Main Tank                                          | cannot be a tank's id
            kafka: {linger.ms: 5}                                    | has no bootstrap.servers
            kafka: {bootstrap.servers: "127.0.0.1:1", acks: 1}       | could lose samples
            """)
    void aBadConfigIsRefused(String config, String message) {
        assertThatThrownBy(() -> new Trial(folder, config + "\n", "").close())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("gateway.yaml")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conditions: [{name: a, rudder: [10, 36]}]              | line 3: conditions[1].rudder: 36.0 deg is beyond
            conditions: [{name: a, axes: {prot: 10}}]              | Did you mean "port"
            conditions: [{name: a, rudder: 1, axes: {rudder: 2}}]  | already sets this axis
            conditions: [{name: a}, {name: a}]                     | conditions[2]: a second run is named "a"
            conditions: [{seconds: 3}]                             | conditions[1].name: is missing
            conditions: [{name: a, periods: 3}]                    | needs the nominal "period"
            conditions: [{name: a, periods: 3, seconds: 4}]        | Keep one
            conditions: [{name: a, drift: []}]                     | make 0 runs
            conditions: [{name: a, rate: 50}]                      | the rate in the config file
            conditions: [{name: a, mirror: {inertiaRatio: 9}}]     | there is no channel "angle"
            conditions: []                                         | must list the runs
            defaults: {start: triger}\\nconditions: [{name: a}]     | line 3: defaults.start: "triger" is not known
            runs: [a.csv]\\nconditions: [{name: a}]                 | names no files
            calibration: probe.yaml\\nconditions: [{name: a}]       | give its campaign's id
            """)
    void aBadProgrammeIsRefusedAndLeavesTheSpoolFree(String programme, String message) {
        assertThatThrownBy(() -> new Trial(folder, Trial.RUDDER_AND_PROPELLER, programme.replace("\\n", "\n")).close())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("programme.yaml")
                .hasMessageContaining(message);
        assertThatCode(() -> new Trial(folder, Trial.RUDDER_AND_PROPELLER, "").close())
                .doesNotThrowAnyException();
    }

    @Test
    void twoGatewaysCannotShareASpool() {
        try (var unused = new Trial(folder, Trial.RUDDER_AND_PROPELLER, "")) {
            assertThatThrownBy(() -> new Trial(folder, Trial.RUDDER_AND_PROPELLER, "").close())
                    .hasMessageContaining("Another gateway");
        }
    }
}
