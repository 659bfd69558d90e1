package org.towtank.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.files.text.Encodings;
import org.towtank.numerics.Refusal;

/**
 * A YAML file's text, with what editors and typists do to it undone. Every line keeps its number.
 *
 * @param notes what the user should know about how it was read
 */
record YamlText(String text, List<String> notes) {
    static final int MOST_BYTES = 2 << 20;

    private static final Pattern STATED_ENCODING = Pattern.compile("(?m)^encoding: *[\"']?([\\w-]+)");
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*$");
    private static final Pattern INDENT_TAB = Pattern.compile("(?m)(?:^|\\G(?<=\\t))( *+)\\t");
    private static final Pattern QUOTED_OR_TAB =
            Pattern.compile("(?m)(?<=^|[:,\\[{-])[ \\t]*+(?:\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+')|\\t");
    private static final Pattern ESCAPES_OF_PATHS = Pattern.compile("\\\\[\\\\\"/]|\\\\u\\p{XDigit}{4}");
    private static final Pattern OTHER_ESCAPES = Pattern.compile("\\\\[tnr]");
    private static final Pattern FILE_ENDING = Pattern.compile("\\.\\p{Alpha}\\w{1,4}\"$");

    static YamlText of(Path file) {
        byte[] bytes = bytes(file);
        Encodings.Detected encoding = encoding(bytes, file);
        Charset charset = encoding.charset();
        String text = new String(bytes, encoding.markLength(), bytes.length - encoding.markLength(), charset)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int damage = text.indexOf('\ufffd');
        if (damage >= 0) {
            throw Refusal.of(
                    "%s, line %d has a character that is not valid in the encoding %s. Retype it, and save the file as UTF-8.",
                    file,
                    text.substring(0, damage).chars().filter(c -> c == '\n').count() + 1,
                    charset.name());
        }
        List<String> notes = encoding.isGuess()
                ? List.of("its encoding is not UTF-8, and was taken for " + charset.name()
                        + ". If names look wrong, save it as UTF-8 or set \"encoding\".")
                : List.of();
        return new YamlText(repaired(text), notes);
    }

    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) {
            throw Refusal.of("there is no file %s. Check the path.", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw Refusal.of(
                        "%s is larger than the limit of %d MB for a campaign file. Keep the data in tables, and name them in it.",
                        file, MOST_BYTES >> 20);
            }
            return bytes;
        } catch (IOException e) {
            throw Refusal.of("%s cannot be read. Check its permissions, and that no other program holds it.", file);
        }
    }

    /** The key that states the tables' encoding also serves for the file itself, if that is not Unicode. */
    private static Encodings.Detected encoding(byte[] bytes, Path file) {
        Encodings.Detected detected = Encodings.detect(bytes, null);
        Matcher stated =
                detected.isGuess() ? STATED_ENCODING.matcher(new String(bytes, StandardCharsets.ISO_8859_1)) : null;
        try {
            return stated != null && stated.find() && !stated.group(1).regionMatches(true, 0, "utf", 0, 3)
                    ? Encodings.detect(bytes, stated.group(1))
                    : detected;
        } catch (Refusal refusal) {
            throw refusal.at(file.toString());
        }
    }

    private static String repaired(String typed) {
        String text = typed.replace("\32", "");
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFC)
                    .replace("\ufeff", "")
                    .replace("\u200b", "")
                    .replace('\u00a0', ' ')
                    .replaceAll("(?m)^([ -]*+\\w++)： ?", "$1: ");
        }
        if (text.contains("```")) {
            text = CODE_FENCE.matcher(text).replaceAll("");
        }
        if (text.indexOf('\t') < 0 && text.indexOf('\\') < 0) {
            return text;
        }
        return QUOTED_OR_TAB
                .matcher(INDENT_TAB.matcher(text).replaceAll("$1  "))
                .replaceAll(YamlText::quotedOrTab);
    }

    private static String quotedOrTab(MatchResult match) {
        String found = match.group();
        String scalar = found.stripLeading();
        String spaces = " ".repeat(found.length() - scalar.length());
        return Matcher.quoteReplacement(spaces + (hasWindowsPath(scalar) ? scalar.replace("\\", "\\\\") : scalar));
    }

    /** In "data\run1.csv", YAML would see a carriage return. */
    private static boolean hasWindowsPath(String scalar) {
        String rest = ESCAPES_OF_PATHS.matcher(scalar).replaceAll("");
        return scalar.startsWith("\"")
                && rest.indexOf('\\') >= 0
                && !scalar.contains("\\\"")
                && (FILE_ENDING.matcher(scalar).find()
                        || OTHER_ESCAPES.matcher(rest).replaceAll("").indexOf('\\') >= 0);
    }
}
