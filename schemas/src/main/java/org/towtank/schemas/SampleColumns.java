package org.towtank.schemas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.towtank.events.Channel;
import org.towtank.events.SampleBlock;

/** The layout of {@link SampleBlock#getColumns()}: channel after channel, little-endian. */
public final class SampleColumns {
    private SampleColumns() {}

    public static int bytesPerRow(List<Channel> channels) {
        return channels.stream().mapToInt(SampleColumns::bytesPerSample).sum();
    }

    /** Packs {@code rows} values of each column, starting at {@code from}. INT16 saturates, as a converter does. */
    public static ByteBuffer pack(List<Channel> channels, double[][] columns, int from, int rows) {
        ByteBuffer packed = ByteBuffer.allocate(rows * bytesPerRow(channels)).order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            double scale = channel.getScale();
            double offset = channel.getOffset();
            for (int row = from; row < from + rows; row++) {
                double stored = (columns[c][row] - offset) / scale;
                switch (channel.getEncoding()) {
                    case INT16 ->
                        packed.putShort(
                                (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.rint(stored))));
                    case FLOAT32 -> packed.putFloat((float) stored);
                    case FLOAT64 -> packed.putDouble(stored);
                }
            }
        }
        return packed.flip();
    }

    /** Writes the block's values, in each channel's unit, into {@code columns} from row {@code at} on. */
    public static void unpack(List<Channel> channels, SampleBlock block, double[][] columns, int at) {
        ByteBuffer packed = block.getColumns().duplicate().order(ByteOrder.LITTLE_ENDIAN);
        int end = at + block.getRows();
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            double scale = channel.getScale();
            double offset = channel.getOffset();
            for (int row = at; row < end; row++) {
                double stored = switch (channel.getEncoding()) {
                    case INT16 -> packed.getShort();
                    case FLOAT32 -> packed.getFloat();
                    case FLOAT64 -> packed.getDouble();
                };
                columns[c][row] = stored * scale + offset;
            }
        }
    }

    private static int bytesPerSample(Channel channel) {
        return switch (channel.getEncoding()) {
            case INT16 -> Short.BYTES;
            case FLOAT32 -> Float.BYTES;
            case FLOAT64 -> Double.BYTES;
        };
    }
}
