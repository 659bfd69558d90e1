package org.towtank.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ReplayRequested;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;

/** The cluster drill's verdict must be able to go against the services. */
class TankLogTest {
    private final CampaignDefined defined = new CampaignDefined("hull", "pmm", "Hull", "{}", "", 0L, null);
    private final ReplayRequested replay = new ReplayRequested("hull", "{}", "", 0L);
    private final ResultComputed result =
            new ResultComputed("hull", "id", "pmm", "fourier", 1, null, Map.of(), "{}", 0L);

    @Test
    void oneResultMayAnswerTwoEvents() {
        assertThat(log(List.of(defined, replay, answer(0), answer(1)), List.of(result))
                        .audit())
                .isOne();
    }

    @Test
    void aMissingOrDoubledAnswerFails() {
        assertThatThrownBy(log(List.of(defined, replay, answer(0)), List.of(result))::audit)
                .hasMessageContaining("hull has no answer");
        assertThatThrownBy(log(List.of(defined, answer(0), answer(0)), List.of(result))::audit)
                .hasMessageContaining("too many");
    }

    @Test
    void aMissingOrDoubledResultFails() {
        assertThatThrownBy(log(List.of(defined, answer(0)), List.of())::audit)
                .hasMessageContaining("is not where the journal says");
        assertThatThrownBy(log(List.of(defined, answer(0)), List.of(result, result))::audit)
                .hasMessageContaining("twice");
    }

    private static ResultSelected answer(long position) {
        return new ResultSelected("hull", position, "id", 0L, false, 0L);
    }

    private static TankLog log(List<SpecificRecord> journal, List<SpecificRecord> results) {
        return new TankLog("a", byOffset(journal), byOffset(results));
    }

    private static SortedMap<Long, SpecificRecord> byOffset(List<SpecificRecord> events) {
        SortedMap<Long, SpecificRecord> byOffset = new TreeMap<>();
        events.forEach(event -> byOffset.put((long) byOffset.size(), event));
        return byOffset;
    }
}
