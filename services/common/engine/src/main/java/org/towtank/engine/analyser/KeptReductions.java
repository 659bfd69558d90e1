package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.towtank.campaign.keys.Json;
import org.towtank.events.RunReduced;

/** One campaign's reductions of one shape, in the archive. */
final class KeptReductions<T> {
    private final Archive archive;
    private final String campaign;
    private final ObjectReader reader;

    KeptReductions(Archive archive, String campaign, JavaType type) {
        this.archive = archive;
        this.campaign = campaign;
        reader = Json.MAPPER.readerFor(type);
    }

    T keptOr(String key, Supplier<T> reduce) {
        Optional<T> kept = archive.reduction(key).flatMap(this::ifSameShape);
        if (kept.isPresent()) {
            return kept.get();
        }
        try {
            byte[] fresh = Json.MAPPER.writeValueAsBytes(reduce.get());
            archive.keep(new RunReduced(campaign, key, ByteBuffer.wrap(fresh)));
            // Also a fresh reduction is read back, so that a kept one can never give other numbers.
            return reader.readValue(fresh);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One of another shape would be read with zeros for its missing fields. Only the same shape is written back the same. */
    private Optional<T> ifSameShape(RunReduced kept) {
        byte[] stored = new byte[kept.getReduction().remaining()];
        kept.getReduction().duplicate().get(stored);
        try {
            T reduced = reader.readValue(stored);
            byte[] again = Json.MAPPER.writeValueAsBytes(reduced);
            // A map's order may differ between processes.
            boolean isSame =
                    Arrays.equals(stored, again) || Json.MAPPER.readTree(stored).equals(Json.MAPPER.readTree(again));
            return isSame ? Optional.of(reduced) : Optional.empty();
        } catch (IOException otherShape) {
            return Optional.empty();
        }
    }
}
