package org.towtank.exports;

import com.lowagie.text.Chunk;
import com.lowagie.text.DocumentException;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fonts of one protocol. DejaVu Sans comes with Towtank, and has Latin, Greek and Cyrillic. Other scripts, Chinese
 * among them, are set in a font found on the machine.
 */
final class ProtocolFonts {
    static final String FONT_VARIABLE = "TOWTANK_PDF_FONT";

    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/";
    private static final BaseFont REGULAR = bundled("DejaVuSansCondensed.ttf");
    private static final BaseFont BOLD = bundled("DejaVuSansCondensed-Bold.ttf");
    private static final String[] CHINESE_FONTS = {
        "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc",
        "/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc",
        "/usr/share/fonts/wqy-microhei/wqy-microhei.ttc",
        "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
        "C:/Windows/Fonts/msyh.ttc",
        "C:/Windows/Fonts/simsun.ttc",
        "/Library/Fonts/Arial Unicode.ttf"
    };

    private @Nullable BaseFont fallback;
    private boolean searched;
    private boolean lacksGlyphs;

    Phrase regular(String text, float size) {
        return phrase(text, REGULAR, size);
    }

    Phrase bold(String text, float size) {
        return phrase(text, BOLD, size);
    }

    static float width(String text, float size) {
        return (float) text.codePoints()
                .mapToDouble(letter -> BOLD.charExists(letter) ? BOLD.getWidthPoint(letter, size) : size)
                .sum();
    }

    /** Whether some character had to be shown as a box. */
    boolean lacksGlyphs() {
        return lacksGlyphs;
    }

    private Phrase phrase(String text, BaseFont usual, float size) {
        var phrase = new Phrase(1.3f * size);
        var run = new StringBuilder();
        BaseFont runFont = usual;
        for (int letter : text.replaceAll("\\p{Cc}", " ").codePoints().toArray()) {
            BaseFont font = usual.charExists(letter)
                    ? usual
                    : fallback().filter(other -> other.charExists(letter)).orElse(usual);
            if (!font.equals(runFont) && !run.isEmpty()) {
                phrase.add(new Chunk(run.toString(), new Font(runFont, size)));
                run.setLength(0);
            }
            runFont = font;
            lacksGlyphs |= !font.charExists(letter);
            run.appendCodePoint(font.charExists(letter) ? letter : '□');
        }
        phrase.add(new Chunk(run.toString(), new Font(runFont, size)));
        return phrase;
    }

    private Optional<BaseFont> fallback() {
        if (!searched) {
            searched = true;
            fallback = Stream.concat(Stream.ofNullable(System.getenv(FONT_VARIABLE)), Stream.of(CHINESE_FONTS))
                    .filter(file -> Files.isRegularFile(Path.of(file)))
                    .flatMap(file -> installed(file).stream())
                    .findFirst()
                    .orElse(null);
        }
        return Optional.ofNullable(fallback);
    }

    private static Optional<BaseFont> installed(String file) {
        try {
            return Optional.of(BaseFont.createFont(
                    file.endsWith(".ttc") ? file + ",0" : file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED));
        } catch (IOException | DocumentException cannotBeEmbedded) {
            return Optional.empty();
        }
    }

    private static BaseFont bundled(String name) {
        try (InputStream font = Objects.requireNonNull(ProtocolFonts.class.getResourceAsStream(DEJAVU + name))) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, true, font.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
