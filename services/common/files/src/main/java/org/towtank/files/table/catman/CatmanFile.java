package org.towtank.files.table.catman;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.towtank.files.table.BinaryInput;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.Table;
import org.towtank.numerics.Refusal;

/** A recording in catman's binary format, versions 5006 to 5012, as HBM's "catmanBinaryFormat" describes it. */
public final class CatmanFile implements Part {
    private static final int OLDEST = 5006;
    private static final int NEWEST = 5012;
    private static final int RESERVED_TEXTS = 32;
    private static final int NUMERIC = 0;
    private static final int NUMERIC_FLOAT = 4;

    /** In the extended header, whose fields are aligned to four bytes. */
    private static final int STEP_AT = 8;

    private static final int EXPORT_FORMAT_AT = 140;
    private static final int SHORT_RANGE = 32_767;

    /** @param bytes those of one sample */
    private record Channel(Heading heading, int count, boolean isNumeric, int bytes, double step) {
        long size() {
            return (long) count * bytes + (isNumeric && bytes == Short.BYTES ? 2 * Double.BYTES : 0);
        }
    }

    private final BinaryInput in;
    private final String fileName;
    private final List<Channel> channels = new ArrayList<>();
    private final long dataStart;

    public CatmanFile(BinaryInput in, String fileName) throws IOException {
        this.in = in;
        this.fileName = fileName;
        in.order(ByteOrder.LITTLE_ENDIAN);
        in.seek(Short.BYTES);
        dataStart = in.int32();
        for (int i = 0; i < 1 + RESERVED_TEXTS; i++) {
            skip(in.uint16());
        }
        int count = in.uint16();
        if (count > Limits.COLUMNS) {
            throw Refusal.of("%s has more than the limit of %d channels. Split it.", fileName, Limits.COLUMNS);
        }
        skip(Integer.BYTES * (count + 2));
        for (int i = 0; i < count; i++) {
            channels.add(readChannel());
        }
        if (in.position() > dataStart) {
            throw new IOException("its channels' headers run into its data");
        }
    }

    /** By the version and by where the data begins, since no text has a zero byte or the control character 0x13 there. */
    public static boolean begins(byte[] sample) {
        if (sample.length < 8) {
            return false;
        }
        ByteBuffer start = ByteBuffer.wrap(sample).order(ByteOrder.LITTLE_ENDIAN);
        return start.getShort(0) >= OLDEST && start.getShort(0) <= NEWEST && start.getInt(2) > 0;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<Heading> headings() {
        return channels.stream().anyMatch(channel -> channel.count > 0)
                ? channels.stream().map(Channel::heading).toList()
                : List.of();
    }

    @Override
    public Table read() throws IOException {
        if (dataStart + channels.stream().mapToLong(Channel::size).sum() > in.size()) {
            throw new IOException("it ends before its last channel does");
        }
        if (channels.stream().mapToLong(Channel::count).sum() > Limits.tableValues()) {
            throw Limits.tooMany("values", fileName, Limits.tableValues());
        }
        List<Column> columns = new ArrayList<>();
        long start = dataStart;
        for (Channel channel : channels) {
            in.seek(start);
            start += channel.size();
            columns.add(readColumn(channel));
        }
        return CatmanChannels.table(
                new Table(Map.of("format", "catman"), columns, null, List.of(), false),
                channels.stream().mapToDouble(Channel::step).toArray());
    }

    private Channel readChannel() throws IOException {
        skip(Short.BYTES);
        int count = in.int32();
        var heading = new Heading(Cells.tidy(in.text(in.uint16())), Cells.tidy(in.text(in.uint16())));
        skip(in.uint16());
        int format = in.uint16();
        int width = in.uint16();
        skip(Double.BYTES);
        int extendedBytes = in.int32();
        long extended = in.position();
        double step = Double.NaN;
        int export = 0;
        if (extendedBytes >= STEP_AT + Double.BYTES) {
            in.seek(extended + STEP_AT);
            step = float64() / 1000;
        }
        if (extendedBytes > EXPORT_FORMAT_AT) {
            in.seek(extended + EXPORT_FORMAT_AT);
            export = in.uint8();
        }
        if (count < 0 || export > 2) {
            throw new IOException("the header of its channel " + Cells.quoted(heading.name()) + " is damaged");
        }
        in.seek(extended);
        skip(extendedBytes);
        // The scale, the thermocouple's type, the formula and the sensor are all applied already.
        skip(2);
        skip(Double.BYTES * in.uint8() + Short.BYTES);
        skip(in.uint16());
        skip(in.int32());
        boolean isNumeric = format == NUMERIC || format == NUMERIC_FLOAT;
        return new Channel(heading, count, isNumeric, isNumeric ? Double.BYTES >> export : width, step);
    }

    private Column readColumn(Channel channel) throws IOException {
        String name = channel.heading.name();
        String place = fileName + ": channel " + Cells.quoted(name);
        if (!channel.isNumeric) {
            return new Column(
                    "",
                    name,
                    "",
                    new double[0],
                    List.of(),
                    place + " holds text. Name a channel of numbers under \"columns\".");
        }
        double least = channel.bytes == Short.BYTES ? float64() : 0;
        double most = channel.bytes == Short.BYTES ? float64() : 0;
        double[] values = new double[channel.count];
        for (int i = 0; i < values.length; i++) {
            double value = switch (channel.bytes) {
                case Double.BYTES -> float64();
                case Float.BYTES -> Float.intBitsToFloat(in.int32());
                default -> least + in.uint16() * (most - least) / SHORT_RANGE;
            };
            values[i] = Double.isFinite(value) ? value : Double.NaN;
        }
        // One mark for no signal stretches the range so far that a step of the 2-byte scale is some 30 units.
        boolean isCoarse = least == -1_000_000 && most > least;
        return new Column(
                "",
                name,
                channel.heading.unit(),
                values,
                List.of(),
                isCoarse
                        ? place
                                + " lost its signal, which leaves 2-byte samples too coarse to use. Store it with 4 or 8 bytes."
                        : null);
    }

    private double float64() throws IOException {
        return Double.longBitsToDouble(in.int64());
    }

    private void skip(int bytes) throws IOException {
        if (bytes < 0) {
            throw new IOException("its header is damaged");
        }
        in.seek(in.position() + bytes);
    }
}
