package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.towtank.numerics.Refusal;

/** Damages a sample in seeded ways, and demands that each outcome is a reading or a refusal. {@code -Dfuzz.rounds} runs more. */
public final class Fuzzer {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
    private static final List<String> TOKENS = List.of(
            "\"",
            "'",
            "\n",
            "\r",
            "\t",
            ",",
            ";",
            " ",
            "#",
            "[",
            "]",
            "(",
            "{",
            "}",
            ":",
            "\\",
            "*a",
            "&a ",
            "<<: ",
            "- ",
            "? ",
            "!",
            "%",
            "1e9999",
            "-",
            "12:00:00",
            "\0\0\0\0",
            "\377\377\377\377",
            "\377\377\377\177",
            "99999999999",
            "<",
            "X_Value");

    private Fuzzer() {}

    public static void run(byte[] sample, Consumer<byte[]> reader) {
        var random = new Random(sample.length);
        int read = 0;
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = sample;
            for (int edits = 1 + random.nextInt(1 + round % 6); edits > 0; edits--) {
                damaged = damage(damaged, random);
            }
            try {
                reader.accept(damaged);
                read++;
            } catch (Refusal refusal) {
                assertThat(refusal.reason())
                        .doesNotContain("Exception", "(null)")
                        .hasSizeLessThan(3000);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "Crashed on (Base64) " + Base64.getEncoder().encodeToString(damaged), e);
            }
        }
        assertThat(read).as("samples still readable").isPositive();
        assertThat(refused).as("samples refused").isPositive();
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length + 1);
        int span = Math.min(bytes.length - at, random.nextInt(40));
        byte[] token = TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.ISO_8859_1);
        var out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int skipped = switch (random.nextInt(12)) {
            case 0 -> bytes.length;
            case 1, 2 -> span;
            case 3 -> {
                out.write(bytes, at, span);
                yield 0;
            }
            case 4, 5, 6 -> {
                out.write(random.nextInt(random.nextBoolean() ? 256 : 16));
                yield 1;
            }
            default -> {
                out.writeBytes(token);
                yield random.nextBoolean() ? token.length : 0;
            }
        };
        int resume = Math.min(bytes.length, at + skipped);
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
