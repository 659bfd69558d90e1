package org.towtank.campaign.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;

/** A regression test: logs keep their result documents for good. */
class SavedResultTest {
    @Test
    void format1IsReadWhole() throws IOException {
        String saved = Files.readString(Path.of("src/test/saved/result-1.json"));

        assertThat(Json.parse(Result.fromJson(saved).toJson())).isEqualTo(Json.parse(saved));
    }
}
