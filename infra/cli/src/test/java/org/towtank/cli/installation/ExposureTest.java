package org.towtank.cli.installation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.towtank.numerics.Refusal;

class ExposureTest {
    @Test
    void refusesToListenBeyondLoopbackWithoutALoginOrAName() {
        assertThatThrownBy(() -> everywhere(false, "tank.example"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("move the motors. Add --secure");
        assertThatThrownBy(() -> everywhere(true)).hasMessageContaining("Add --name");
        assertThatThrownBy(() -> everywhere(true, "tank.example:8080")).hasMessageContaining("Leave out");
    }

    private static Exposure everywhere(boolean secure, String... names) {
        return new Exposure(secure, Exposure.address("0.0.0.0"), 8080, List.of(names), Optional.empty());
    }
}
