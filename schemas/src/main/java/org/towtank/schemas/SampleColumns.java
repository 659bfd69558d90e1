package org.towtank.schemas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.towtank.events.Channel;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;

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
            if (channel.getEncoding() == SampleEncoding.FLOAT64 && scale == 1 && offset == 0) {
                packed.asDoubleBuffer().put(columns[c], from, rows);
                packed.position(packed.position() + rows * Double.BYTES);
                continue;
            }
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
        int rows = block.getRows();
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            double scale = channel.getScale();
            double offset = channel.getOffset();
            double[] column = columns[c];
            switch (channel.getEncoding()) {
                case INT16 -> {
                    short[] stored = new short[rows];
                    packed.asShortBuffer().get(stored);
                    for (int row = 0; row < rows; row++) {
                        column[at + row] = stored[row];
                    }
                }
                case FLOAT32 -> {
                    float[] stored = new float[rows];
                    packed.asFloatBuffer().get(stored);
                    for (int row = 0; row < rows; row++) {
                        column[at + row] = stored[row];
                    }
                }
                case FLOAT64 -> packed.asDoubleBuffer().get(column, at, rows);
            }
            packed.position(packed.position() + rows * bytesPerSample(channel));
            for (int row = at; row < at + rows; row++) {
                column[row] = column[row] * scale + offset;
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
