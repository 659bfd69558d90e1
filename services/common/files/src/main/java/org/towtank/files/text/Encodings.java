package org.towtank.files.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Refusal;

/** Finds a text's encoding: from its byte-order mark, else as stated, else from its bytes. */
public final class Encodings {
    /**
     * @param markLength the bytes of a byte-order mark, which are not text
     * @param isGuess whether it is a code page that was chosen by how plausible its letters are
     * @param rival another code page that gives a different text almost as plausible
     */
    public record Detected(
            Charset charset,
            int markLength,
            boolean isGuess,
            @Nullable Charset rival) {
        static Detected certain(Charset charset, int markLength) {
            return new Detected(charset, markLength, false, null);
        }
    }

    private Encodings() {}

    /** @param sample the text or its beginning */
    public static Detected detect(byte[] sample, @Nullable String stated) {
        Charset given = stated == null ? null : named(stated);
        if (begins(sample, 0xEF, 0xBB, 0xBF)) {
            return Detected.certain(StandardCharsets.UTF_8, 3);
        }
        if (begins(sample, 0xFF, 0xFE, 0, 0)) {
            return Detected.certain(Charset.forName("UTF-32LE"), 4);
        }
        if (begins(sample, 0xFF, 0xFE) || begins(sample, 0xFE, 0xFF)) {
            return Detected.certain(sample[0] == -1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
        }
        if (begins(sample, 0x84, 0x31, 0x95, 0x33)) {
            return Detected.certain(Charset.forName("GB18030"), 4);
        }
        if (isMostlyZero(sample, 0) != isMostlyZero(sample, 1)) {
            return Detected.certain(isMostlyZero(sample, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
        }
        // A campaign states one encoding for all its files, of which some may have been saved again as UTF-8.
        return switch (utf8Evidence(sample)) {
            case UTF_8 -> Detected.certain(StandardCharsets.UTF_8, 0);
            case LITTLE -> Detected.certain(given == null ? StandardCharsets.UTF_8 : given, 0);
            case OTHER -> given == null ? CodePages.likeliest(sample) : Detected.certain(given, 0);
        };
    }

    /** A short text, such as a cell or a name, that should be UTF-8 but may be in a code page. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        byte[] own = Arrays.copyOfRange(bytes, from, to);
        return new String(own, CodePages.likeliest(own).charset());
    }

    private static Charset named(String name) {
        String usual = switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "utf-8-sig", "utf-8-bom", "65001" -> "UTF-8";
            case "1250", "1251", "1252" -> "windows-" + name.strip();
            case "936", "cp936", "gb2312", "gbk" -> "GB18030";
            case "932", "cp932", "shift_jis", "shift-jis", "sjis" -> "windows-31j";
            case "949", "cp949", "euc-kr" -> "x-windows-949";
            default -> name.strip();
        };
        try {
            return Charset.forName(usual);
        } catch (IllegalArgumentException e) {
            throw Refusal.of(
                    "the encoding \"%s\" is not known. Set \"encoding\" to utf-8, utf-16, windows-1251, windows-1252, cp866, gb18030 or another standard name.",
                    name);
        }
    }

    private enum Utf8Evidence {
        /** ASCII, or so few sequences that a code page could have made them by chance. */
        LITTLE,
        UTF_8,
        OTHER
    }

    private static Utf8Evidence utf8Evidence(byte[] sample) {
        int ascii = 0;
        while (ascii < sample.length && sample[ascii] >= 0) {
            ascii++;
        }
        if (ascii == sample.length) {
            return Utf8Evidence.LITTLE;
        }
        var decoder = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        CharBuffer text = CharBuffer.allocate(sample.length + 1);
        decoder.decode(ByteBuffer.wrap(sample, ascii, sample.length - ascii), text, false);
        int valid = 0;
        int invalid = 0;
        for (int i = 0; i < text.position(); i++) {
            boolean touchesLatin =
                    i == 0 ? ascii > 0 && sample[ascii - 1] >= 'a' : text.get(i - 1) >= 'a' && text.get(i - 1) <= 'z';
            if (text.get(i) == '\ufffd'
                    || (isRareLetter(text.get(i)) && !touchesLatin && !Character.isLetter(text.get(i + 1)))) {
                invalid++;
            } else if (text.get(i) >= 0x80) {
                valid++;
            }
        }
        if (valid == 0 || valid < 4 * invalid) {
            return Utf8Evidence.OTHER;
        }
        return valid < 4 ? Utf8Evidence.LITTLE : Utf8Evidence.UTF_8;
    }

    /** What a Chinese character becomes when its two bytes happen to be valid UTF-8, as those of 牛 are. */
    private static boolean isRareLetter(char c) {
        return c >= 0x100 && c < 0x2B0;
    }

    /** Digits and Latin letters in UTF-16 have one zero byte each. */
    private static boolean isMostlyZero(byte[] sample, int parity) {
        int end = Math.min(sample.length, 2048);
        int zeros = 0;
        for (int i = parity; i < end; i += 2) {
            zeros += sample[i] == 0 && (i ^ 1) < end && sample[i ^ 1] != 0 ? 1 : 0;
        }
        return zeros > end / 4;
    }

    private static boolean begins(byte[] sample, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= sample.length || sample[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
