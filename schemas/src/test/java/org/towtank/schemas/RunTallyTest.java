package org.towtank.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.towtank.events.RunOutcome;
import org.towtank.events.SampleBlock;

class RunTallyTest {
    /** The published check values of CRC-32C and CRC-32 for "123456789". */
    private static final byte[] CHECK_VALUES = HexFormat.of().parseHex("e3069283" + "cbf43926");

    @Test
    void theChecksumIsAsTheSchemaDescribesIt() {
        var tally = new RunTally();
        tally.add(
                new SampleBlock("c", "r", 0, 0L, 1, ByteBuffer.wrap("123456789".getBytes(StandardCharsets.US_ASCII))));

        assertThat(tally.close("c", "r", RunOutcome.COMPLETE, "").getChecksum())
                .isEqualTo(HexFormat.of().formatHex(RunTally.sha256().digest(CHECK_VALUES)));
    }
}
