package org.towtank.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.towtank.files.table.Limits;
import org.towtank.numerics.Refusal;

/** Reads small files on all cores, yet hands over results and refusals in the order of the list. */
final class ReadAhead {
    private ReadAhead() {}

    static <I, R> void forEach(List<I> items, Function<I, Path> file, Function<I, R> read, BiConsumer<I, R> take) {
        int from = 0;
        while (from < items.size()) {
            int to = from + 1;
            long bytes = bytes(file.apply(items.get(from)));
            // A value takes at least two bytes of a text file, so a batch has no more than one table may have.
            while (to < items.size() && bytes + bytes(file.apply(items.get(to))) < Limits.campaignValues()) {
                bytes += bytes(file.apply(items.get(to++)));
            }
            List<I> batch = items.subList(from, to);
            List<Supplier<R>> outcomes =
                    batch.parallelStream().map(item -> outcome(read, item)).toList();
            for (int i = 0; i < batch.size(); i++) {
                take.accept(batch.get(i), outcomes.get(i).get());
            }
            from = to;
        }
    }

    private static <I, R> Supplier<R> outcome(Function<I, R> read, I item) {
        try {
            R result = read.apply(item);
            return () -> result;
        } catch (Refusal refusal) {
            return () -> {
                throw refusal;
            };
        }
    }

    /** A packed or binary file's size says little of its values, so only text is read beside other files. */
    private static long bytes(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|txt|dat|lvm)")
                ? file.toFile().length()
                : Limits.campaignValues();
    }
}
