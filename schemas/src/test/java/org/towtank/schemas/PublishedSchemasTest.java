package org.towtank.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaFormatter;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towtank.events.EditUndone;

class PublishedSchemasTest {
    private static final Path PUBLISHED = Path.of("published");
    private static final Path SAVED = Path.of("src/test/saved-events");
    private static final Path UNPUBLISHED = Path.of("target/unpublished");

    @Test
    void todaysSchemasArePublishedWithSavedBytes() throws Exception {
        List<String> missing = new ArrayList<>();
        for (Path source : filesIn(Path.of("target/generated-sources/avro/org/towtank/events"))) {
            Class<?> type = Class.forName(
                    "org.towtank.events." + source.getFileName().toString().replace(".java", ""));
            if (SpecificRecord.class.isAssignableFrom(type)) {
                Schema schema = SpecificData.get().getSchema(type);
                if (!Files.exists(PUBLISHED.resolve(fileName(schema))) || !Files.exists(savedBytes(schema))) {
                    missing.add(schema.getName());
                    prepareForPublishing(schema);
                }
            }
        }
        assertThat(missing)
                .as("unpublished; run: cp -r schemas/target/unpublished/. schemas/")
                .isEmpty();
    }

    static List<Path> published() throws IOException {
        return filesIn(PUBLISHED);
    }

    @ParameterizedTest
    @MethodSource("published")
    void savedBytesOfEveryVersionKeepEveryField(Path schemaFile) throws Exception {
        Schema written = new Schema.Parser().parse(schemaFile.toFile());
        byte[] saved = Files.readAllBytes(savedBytes(written));

        SpecificRecord today = EventCodec.decode(saved);

        var asWritten = new BinaryMessageDecoder<GenericRecord>(GenericData.get(), written);
        asWritten.addSchema(today.getSchema());
        assertThat(asWritten.decode(EventCodec.encode(today))).isEqualTo(asWritten.decode(saved));
    }

    @Test
    void damagedBytesAreUnreadable() {
        byte[] whole = EventCodec.encode(new EditUndone("campaign", "edit", "reason", "author", 1L));
        byte[] unknownSchema = whole.clone();
        unknownSchema[5]++;

        for (byte[] damaged : new byte[][] {null, new byte[20], unknownSchema, Arrays.copyOf(whole, 14)}) {
            assertThatThrownBy(() -> EventCodec.decode(damaged)).isInstanceOf(UnreadableEventException.class);
        }
    }

    private static void prepareForPublishing(Schema schema) throws IOException {
        Files.createDirectories(UNPUBLISHED.resolve(PUBLISHED));
        Files.createDirectories(UNPUBLISHED.resolve(SAVED));
        Files.writeString(
                UNPUBLISHED.resolve(PUBLISHED).resolve(fileName(schema)),
                SchemaFormatter.format("json/pretty", schema) + "\n");
        Object sample = new RandomData(schema, 1, 1L).iterator().next();
        Files.write(
                UNPUBLISHED.resolve(savedBytes(schema)),
                new BinaryMessageEncoder<>(GenericData.get(), schema)
                        .encode(sample)
                        .array());
    }

    private static String fileName(Schema schema) {
        return EventCodec.publishedName(SchemaNormalization.parsingFingerprint64(schema));
    }

    private static Path savedBytes(Schema schema) {
        return SAVED.resolve(schema.getName() + "-" + fileName(schema).replace(".avsc", ".bin"));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (var files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
