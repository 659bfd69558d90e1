package org.towtank.portal.traces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.keys.Json;
import org.towtank.events.Channel;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.SampleColumns;

class TraceBuilderTest {
    private static final List<Channel> CHANNELS =
            List.of(new Channel("Y", "V", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null));
    private static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    @Test
    void thinningKeepsASpikeWhereItWas() {
        var builder = new TraceBuilder(CHANNELS, null, 1000.0, ALL, 100);
        for (int sequence = 0; sequence < 1000; sequence++) {
            double[] values = new double[100];
            values[37] = sequence == 123 ? 9 : 0;
            builder.add(block(sequence, 100L * sequence, values));
        }

        Trace trace = builder.build();
        int place = trace.channels().get(0).highest().indexOf(9.0);

        assertThat(trace.time().length).isBetween(50, 100);
        assertThat(trace.time()[place]).isLessThanOrEqualTo(12.337);
        assertThat(trace.time()[place + 1]).isGreaterThan(12.337);
    }

    @Test
    void repeatsAreDroppedAndGapsAndEmptyCellsShown() {
        var builder = new TraceBuilder(CHANNELS, null, 1.0, ALL, 100);
        builder.add(block(0, 0, 1, Double.NaN));
        builder.add(block(0, 0, 1, Double.NaN));
        builder.add(block(1, 3, 4, 5));

        Trace trace = builder.build();

        assertThat(trace.channels().get(0).lowest()).containsExactly(1.0, null, 4.0, 5.0);
        assertThat(trace.gaps()).containsExactly(new Window(1, 3));
    }

    @Test
    void eachClockOfARunKeepsItsOwnTimes() {
        var fast = new TraceBuilder(CHANNELS, null, 2.0, ALL, 100);
        var slow = new TraceBuilder(CHANNELS, null, 1.0, ALL, 100);
        fast.add(block(0, 0, 1, 2, 3));
        slow.add(block(0, 0, 7, 8));
        slow.add(block(1, 4, 9));

        Trace trace = Trace.joined(List.of(fast.build(), slow.build().later(0.25)));

        assertThat(trace.time()).containsExactly(0, 0.25, 0.5, 1, 1.25, 4.25);
        assertThat(trace.channels().get(1).time()).containsExactly(0.25, 1.25, 4.25);
        assertThat(trace.channels().get(1).lowest()).containsExactly(7.0, 8.0, 9.0);
        assertThat(trace.gaps()).containsExactly(new Window(1.25, 4.25));
        assertThat(Json.MAPPER.valueToTree(fast.build()).at("/channels/0").has("time"))
                .isFalse();
    }

    private static SampleBlock block(int sequence, long firstSample, double... values) {
        return new SampleBlock(
                "c",
                "r",
                sequence,
                firstSample,
                values.length,
                SampleColumns.pack(CHANNELS, new double[][] {values}, 0, values.length));
    }
}
