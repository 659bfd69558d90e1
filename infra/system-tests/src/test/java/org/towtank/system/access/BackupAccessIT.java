package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.backup.Restore;

class BackupAccessIT {
    @Test
    void onlyAClusterAdminBacksUpAndTheBackupHasTheTokens(@TempDir Path folder) throws IOException {
        SecuredSystem system = SecuredSystem.shared();
        Path backup = folder.resolve("backup");
        for (String token : List.of(system.token("backup-a", "admin"), system.token("*", "operator"))) {
            Visitor visitor = system.stranger().bearing(token);
            assertThat(visitor.status("GET", "/api/v1/backup")).isEqualTo(403);
            assertThat(visitor.status("GET", "/api/v1/backup/topics/towtank.access?from=0&to=1"))
                    .isEqualTo(403);
            assertThat(visitor.status("POST", "/api/v1/backup/restores/0123456789abcdef"))
                    .isEqualTo(403);
        }

        assertThat(system.runAsAdmin("backup", backup).status()).isZero();
        assertThat(Restore.check(backup).cut().ends().get("towtank.access")).isGreaterThanOrEqualTo(3);
    }
}
