package org.towtank.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.schemas.RunTally;

/** The drill's verdict must be able to go against the gateway. */
class AuditTest {
    private final RunOpened opened = new RunOpened("hull", "a", RunRole.RUN, "{}", List.of(), 1.0, 0L, 0L);
    private final SampleBlock first = block(0, 1);
    private final SampleBlock second = block(1, 2);
    private final RunClosed closed = closing(first, second);
    private final List<SpecificRecord> spool = List.of(opened, first, second, closed);
    private final List<SpecificRecord> journal = List.of(opened, opened, closed);

    @Test
    void repeatsCountOnce() {
        assertThat(Audit.of(spool, journal, List.of(first, first, second))).isEqualTo(new Audit(1, 0, 2, 2, 1));
    }

    @Test
    void aLostChangedOrInventedBlockFails() {
        for (List<SpecificRecord> samples : List.<List<SpecificRecord>>of(
                List.of(first),
                List.of(first, block(1, 3)),
                List.of(first, second, block(1, 3)),
                List.of(first, second, block(2, 3)))) {
            assertThatThrownBy(() -> Audit.of(spool, journal, samples)).isInstanceOf(DrillFailure.class);
        }
    }

    @Test
    void aRunThatIsNotOpenedOrNotRightlyClosedFails() {
        for (List<SpecificRecord> events :
                List.<List<SpecificRecord>>of(List.of(closed), List.of(opened), List.of(opened, closing(first)))) {
            assertThatThrownBy(() -> Audit.of(spool, events, List.of(first, second)))
                    .isInstanceOf(DrillFailure.class);
        }
    }

    private static SampleBlock block(int sequence, int value) {
        return new SampleBlock(
                "hull", "a", sequence, (long) sequence, 1, ByteBuffer.wrap(new byte[] {(byte) value, 0}));
    }

    private static RunClosed closing(SampleBlock... blocks) {
        var tally = new RunTally();
        List.of(blocks).forEach(tally::add);
        return tally.close("hull", "a", RunOutcome.COMPLETE, "");
    }
}
