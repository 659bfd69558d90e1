package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainersIT {
    @Test
    void aSubmittedCampaignIsAnalysedOnTheOfficialImages(@TempDir Path folder) {
        assumeTrue(OutsideServers.hasDocker(), "there is no Docker engine");
        try (RunningSystem system = OutsideServers.inContainers(folder)) {
            Path campaign = DriftCampaign.write(folder, "In containers", "");

            assertThat(system.run("submit", "--json", campaign).result().values())
                    .isEqualTo(
                            Command.run("analyze", "--json", campaign).result().values());
        }
    }
}
