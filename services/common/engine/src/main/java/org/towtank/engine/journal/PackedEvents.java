package org.towtank.engine.journal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.schemas.EventStream;
import org.towtank.schemas.UnreadableEventException;

/** Events as compressed bytes, for what must be remembered but is seldom needed. */
public record PackedEvents(byte[] bytes) {
    public static PackedEvents of(List<? extends SpecificRecord> events) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
            EventStream.write(events, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PackedEvents(bytes.toByteArray());
    }

    public List<SpecificRecord> unpack() {
        List<SpecificRecord> events = new ArrayList<>();
        try (var in = new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
            EventStream.readTrusted(in, events::add);
        } catch (IOException | UnreadableEventException e) {
            throw new IllegalStateException("Events that were packed here cannot be read", e);
        }
        return events;
    }
}
