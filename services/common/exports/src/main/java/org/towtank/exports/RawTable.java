package org.towtank.exports;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.Samples;
import org.towtank.events.Channel;

/** A recording as tab-separated text that reads back to the last bit. */
final class RawTable {
    private RawTable() {}

    /** @param rateHz if not null, a time column is added */
    static void write(List<Channel> channels, Samples samples, @Nullable Double rateHz, OutputStream out)
            throws IOException {
        CsvWriter table = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        int first = rateHz == null ? 0 : 1;
        String[] cells = new String[first + channels.size()];
        cells[0] = "t [s]";
        for (int c = 0; c < channels.size(); c++) {
            cells[first + c] = Binding.headers(channels).get(c).toString();
        }
        table.writeRecord(cells);
        for (int row = 0; row < samples.rows(); row++) {
            if (rateHz != null) {
                cells[0] = number(samples.ticks()[row] / rateHz);
            }
            for (int c = 0; c < channels.size(); c++) {
                double value = samples.columns()[c][row];
                List<String> labels = channels.get(c).getLabels();
                cells[first + c] =
                        labels.isEmpty() ? number(value) : Double.isFinite(value) ? labels.get((int) value) : "";
            }
            table.writeRecord(cells);
        }
        table.flush();
    }

    /** NaN is spelt out, since a row of empty cells would be passed over and the later points renumbered. */
    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "NaN";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
