package org.towtank.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.events.Channel;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;

class SampleColumnsTest {
    private static final List<Channel> CHANNELS = List.of(
            Channel.newBuilder()
                    .setName("a")
                    .setEncoding(SampleEncoding.INT16)
                    .setScale(0.5)
                    .setOffset(1)
                    .build(),
            Channel.newBuilder()
                    .setName("b")
                    .setEncoding(SampleEncoding.FLOAT32)
                    .build());

    @Test
    void packsChannelAfterChannelLittleEndianAndSaturates() {
        ByteBuffer packed = SampleColumns.pack(CHANNELS, new double[][] {{9, 2, 1e9}, {9, 1, -2}}, 1, 2);

        assertThat(packed)
                .isEqualTo(ByteBuffer.wrap(HexFormat.of().parseHex("0200" + "ff7f" + "0000803f" + "000000c0")));
    }

    @Test
    void unpacksToTheChannelsUnits() {
        ByteBuffer packed = ByteBuffer.wrap(HexFormat.of().parseHex("feff" + "0000803f"));
        double[][] columns = new double[2][2];

        SampleColumns.unpack(CHANNELS, new SampleBlock("c", "r", 0, 0L, 1, packed), columns, 1);

        assertThat(columns).isDeepEqualTo(new double[][] {{0, 0}, {0, 1}});
    }
}
