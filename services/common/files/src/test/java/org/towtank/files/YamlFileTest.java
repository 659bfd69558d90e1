package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.numerics.Refusal;

class YamlFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runs:\n- file: data\\run1.csv\n  speed: 1.5\n",
                "\ufeff---\r\nruns:\r\n  - file: \"data\\run1.csv\"\r\n    speed: \"1.5\"\r\n...\r\n",
                "runs:\r\t- file: \"data\\\\run1.csv\"\r\t  speed:\t1.5 \t# m/s\r",
                "{\n\t\"runs\": [\n\t\t{\"file\":\t\"data\\run1.csv\",\"speed\":1.5}\n\t]\n}",
                "```yaml\nruns：\n\u00a0 - {file:\u00a0'data\\run1.csv', speed: 1.5}\n```\n",
                "runs:\n- {file: data\\run1.csv, <<: {file: other, speed: 1.5}}\n",
            })
    void readsWhatEditorsSave(String text) {
        assertThat(content(text)).isEqualTo("{\"runs\":[{\"file\":\"data\\\\run1.csv\",\"speed\":\"1.5\"}]}");
    }

    @Test
    void keepsEscapesOutsidePathsAndMergesAnchors() {
        assertThat(content("{a: \"\\t\", b: \"\t\", c: \"\\u0434.csv\", d: \"x\\ny\", e: \"C:\\Users\\tank\"}"))
                .isEqualTo(
                        "{\"a\":\"\\t\",\"b\":\"\\t\",\"c\":\"д.csv\",\"d\":\"x\\ny\",\"e\":\"C:\\\\Users\\\\tank\"}");
        assertThat(content("- &a {x: 1, y: 2}\n- {<<: *a, y: 3}")).endsWith("{\"y\":\"3\",\"x\":\"1\"}]");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Модель, 0",
        "x-UTF-16LE-BOM, 船模, 0",
        "windows-1251, Модель, 1",
        "IBM866, Модель, 1",
        "GB18030, 船模试验, 1",
        "windows-1252, Größe, 1"
    })
    void findsTheEncodingAndSaysWhenItGuessed(String encoding, String name, int notes) {
        var file = new YamlFile(write(("name: " + name + "\r\n").getBytes(Charset.forName(encoding))));

        String read = file.check(root -> root.path("name").asText());
        assertThat(read).isEqualTo(name);
        assertThat(file.notes()).hasSize(notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'a: 1\\nb: 2\\na: 3'     | line 3: a: is given twice
            'a: 1\\nb: c: d'         | line 2 is not valid YAML
            'a: &a [1, *a]'          | has no anchor above it, or is inside its own
            'a: 1\\n---\\nb: 2'      | a second document begins at line 2
            '# nothing'              | is empty
            'a: \\1'                 | U+0001
            """)
    void refusesWithTheLine(String text, String message) {
        assertThatThrownBy(() -> content(text.translateEscapes()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsPastALimit() {
        var laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 12; i++) {
            laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
        }
        assertThatThrownBy(() -> content(laughs.toString())).hasMessageContaining("limit of 100000 values");
        assertThatThrownBy(() -> content("[".repeat(500_000))).hasMessageContaining("limit of 20 levels");
        assertThatThrownBy(() -> content("[&a x, " + "*a, ".repeat(6000) + "]"))
                .hasMessageContaining("limit of 5000 aliases");
        assertThatThrownBy(() -> content("#".repeat(3 << 20))).hasMessageContaining("limit of 2 MB");
    }

    private String content(String text) {
        return new YamlFile(write(text.getBytes(StandardCharsets.UTF_8))).check(Object::toString);
    }

    private Path write(byte[] content) {
        try {
            return Files.write(folder.resolve("campaign.yaml"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
