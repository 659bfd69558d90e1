package org.towtank.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.eventlog.RestoreMark;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.Topic;

/** One broker is first the source and then, emptied, the target. Each test has a tank of its own. */
@Timeout(180)
class BackupTest {
    private static final Path SAVED = Path.of("src/test/saved-backup/format-1");
    private static Installation kafka;
    private static int tanks;

    private final String tank = "t" + tanks++;
    private final String journal = Topic.JOURNAL.of(tank);
    private final String samples = Topic.SAMPLES.of(tank);

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) {
        kafka = new Installation(data);
    }

    @AfterAll
    static void stop() {
        kafka.close();
    }

    @BeforeEach
    void addTank() {
        kafka.empty();
        kafka.addTank(tank);
        kafka.write(journal, "first");
    }

    @Test
    void anInterruptedRestoreGoesOnAndGivesEveryRecordItsOffsetKeyTimeAndBytes() throws Exception {
        var random = new Random(1);
        for (int i = 0; i < 3; i++) {
            byte[] block = new byte[9 << 20];
            random.nextBytes(block);
            kafka.write(samples, 1000 + i, "hull", block);
        }
        kafka.write(journal, 7, null, null, new RecordHeader("by", new byte[] {'x'}), new RecordHeader("empty", null));
        kafka.write(journal, 5, "", new byte[0]);
        List<List<String>> before = List.of(kafka.contents(journal), kafka.contents(samples));
        assertThat(backup().topics().get(samples)).hasSize(2);
        kafka.empty();

        var cutOff = new Restore(kafka.log, note -> {
            if (note.startsWith(samples)) {
                throw new IllegalStateException("cut off");
            }
        });
        assertThatThrownBy(() -> cutOff.from(folder)).hasMessage("cut off");
        assertThat(kafka.contents(samples)).hasSize(2);
        assertThat(RestoreMark.among(kafka.topicNames())).isPresent();
        assertThatThrownBy(() -> restore(SAVED)).isInstanceOf(Refusal.class).hasMessageContaining("is unfinished here");
        assertThatThrownBy(this::backup).isInstanceOf(Refusal.class).hasMessageContaining("unfinished");

        restore(folder);
        assertThat(List.of(kafka.contents(journal), kafka.contents(samples))).isEqualTo(before);
        assertThat(RestoreMark.among(kafka.topicNames())).isEmpty();
    }

    @Test
    void aSecondBackupAddsOnlyWhatIsNewAndAnInterruptedOneLeavesTheFirst() throws Exception {
        Manifest first = backup();
        kafka.write(journal, "second");
        var cutOff = new Backup(kafka.log, note -> {
            if (note.startsWith(journal)) {
                throw new IllegalStateException("cut off");
            }
        });
        assertThatThrownBy(() -> cutOff.into(folder)).hasMessage("cut off");
        assertThat(Restore.check(folder)).isEqualTo(first);

        assertThat(backup().topics().get(journal))
                .extracting(Manifest.Part::from)
                .containsExactly(0L, 1L);

        kafka.empty();
        kafka.addTank(tank);
        kafka.write(journal, "first");
        kafka.write(journal, "another second");
        assertThatThrownBy(this::backup).isInstanceOf(Refusal.class).hasMessageContaining("another log");
    }

    @Test
    void whatIsWrittenDuringABackupWaitsForTheNext() throws Exception {
        kafka.write(samples, "block");
        Manifest manifest = new Backup(kafka.log, note -> kafka.write(samples, "late")).into(folder);

        assertThat(manifest.cut().ends()).containsEntry(journal, 1L).containsEntry(samples, 1L);
    }

    @Test
    void recordsKeepTheirOffsetsAfterAHole() throws Exception {
        kafka.write(journal, "second");
        kafka.deleteBefore(journal, 1);
        backup();
        kafka.empty();
        restore(folder);

        assertThat(kafka.contents(journal)).containsExactly("0 0 null null", "1 1700000000000 'hull' 'second'");
    }

    @Test
    void nothingIsRestoredOverData() {
        assertThatThrownBy(() -> restore(SAVED))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(journal + " has 1 records");

        assertThat(kafka.topicNames()).allMatch(topic -> topic.startsWith("towtank." + tank + "."));
    }

    @Test
    void aStrangersRecordStopsTheRestoreForGood() throws Exception {
        kafka.write(samples, "block");
        backup();
        kafka.empty();
        var disturbed = new Restore(kafka.log, note -> {
            if (note.startsWith(journal)) {
                kafka.write(samples, "from a gateway");
            }
        });

        assertThatThrownBy(() -> disturbed.from(folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Something else has written");
        assertThatThrownBy(() -> restore(folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Something else has written");
        assertThat(RestoreMark.among(kafka.topicNames())).isPresent();
    }

    @Test
    void aDamagedOrUnfinishedBackupIsRefusedBeforeAnythingIsWritten() throws Exception {
        backup();
        kafka.empty();
        Path file = folder.resolve(journal).resolve("00000000000000000000.avro");
        Path manifest = folder.resolve("manifest.json");
        byte[] bytes = Files.readAllBytes(file);
        String listing = Files.readString(manifest);

        bytes[bytes.length - 20] ^= 1;
        Files.write(file, bytes);
        assertRefused(file + " does not match its SHA-256");
        Files.write(file, Arrays.copyOf(bytes, 10));
        assertRefused("has 10 bytes");
        Files.delete(file);
        assertRefused("is missing");
        Files.writeString(manifest, listing.replace("\"to\" : 1", "\"to\" : 2"));
        assertRefused("has been changed");
        Files.writeString(manifest, listing.replace(journal, "../elsewhere"));
        assertRefused("cannot be read");
        Files.writeString(manifest, listing.substring(0, 50));
        assertRefused("cannot be read");
        Files.writeString(manifest, listing.replace("\"format\" : 1", "\"format\" : 2"));
        assertRefused("newer Towtank");
        Files.delete(manifest);
        assertRefused("never finished");
        assertThat(kafka.topicNames()).isEmpty();
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("thesis.tex"), "");

        assertThatThrownBy(this::backup)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("neither an empty folder nor a backup");
        assertThat(folder.toFile().list()).containsExactly("thesis.tex");
    }

    /** Regression: these bytes were written by format 1 and must stay readable. */
    @Test
    void aSavedBackupIsRestoredAndItsTokensJoinThoseThatAreThere() throws Exception {
        kafka.empty();
        kafka.addTopic("towtank.access");
        kafka.write("towtank.access", "the new admin");
        restore(SAVED);

        assertThat(kafka.contents("towtank.saved.journal"))
                .containsExactly("0 1000 'hull' 'opened'", "1 999 null null by='x'");
        assertThat(kafka.contents("towtank.saved.samples")).containsExactly("0 1001 'hull' 'block'");
        assertThat(kafka.contents("towtank.access"))
                .containsExactly("0 1700000000000 'hull' 'the new admin'", "1 1002 null 'token'");
        assertThat(backup().cut().ends()).containsEntry("towtank.access", 2L);
    }

    private Manifest backup() throws IOException, InterruptedException {
        return new Backup(kafka.log, note -> {}).into(folder);
    }

    private static void restore(Path from) throws IOException, InterruptedException {
        new Restore(kafka.log, note -> {}).from(from);
    }

    private void assertRefused(String reason) {
        assertThatThrownBy(() -> restore(folder)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }
}
