package org.towtank.files.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Tells the code pages of Russian, Chinese, Japanese, Korean and West European Windows and DOS apart. Statistical detectors need
 * sentences, whereas a table may have nothing but "Y, кгс" to go by; so each reading is scored letter by letter, at
 * about one point for each plausible byte.
 */
final class CodePages {
    private static final int MOST_BYTES_SCORED = 4096;
    private static final double CLEAR_LEAD = 0.2;
    private static final double IMPLAUSIBLE = -2;
    private static final String USUAL_SIGNS = "°±µ·²³№×–—«»’“”\u00a0";
    private static final String COMMON_RUSSIAN = "оеаинтсрвлкмдпу";
    private static final String COMMON_WESTERN = "äöüßéèàçêñáíóúåøæãõôâ";

    /** The syllables of the words that head a laboratory's tables, and the commonest of other Korean text. */
    private static final String COMMON_KOREAN = "시간속도저항력하중힘온수전차예인모형선박험번호측정값각변위회토크추진압밀길이폭흘면적질량무게침트림횡종동요주파기"
            + "채널센서날짜초비고의는에을를가로다한지사자대리일보계단평균결과조건향류유체프펠러미좌우상부후영점교배쉬스앞뒤물높경사타방분석데터";

    /** The characters of the words that head a laboratory's tables in Japanese. */
    private static final String COMMON_JAPANESE =
            "時間刻速度抵抗力荷重温水曳航引車台模型船試験実番号計測定値角変位回転数推進圧密長幅喫面積質量沈下横縦前後左右上揺周波期秒備考日付平均結果条件流体首尾舵点全名単電高";

    private record Reading(Charset charset, String text, double score) {}

    private CodePages() {}

    static Encodings.Detected likeliest(byte[] sample) {
        byte[] words = aroundHighBytes(sample);
        List<Reading> readings = Stream.of(
                        alphabetic(words, "windows-1252"),
                        alphabetic(words, "windows-1251"),
                        chinese(words),
                        alphabetic(words, "IBM866"),
                        japanese(words),
                        korean(words))
                .sorted(Comparator.comparingDouble(reading -> -reading.score()))
                .toList();
        Reading best = readings.get(0);
        Charset rival = readings.stream()
                .filter(other -> !other.text().equals(best.text())
                        && best.score() - other.score() < CLEAR_LEAD * Math.abs(best.score()))
                .map(Reading::charset)
                .findFirst()
                .orElse(null);
        return new Encodings.Detected(best.charset(), 0, true, rival);
    }

    /** The bytes beyond ASCII with their neighbours, without the numbers in between. */
    private static byte[] aroundHighBytes(byte[] sample) {
        var words = new ByteArrayOutputStream();
        for (int i = 0; i < sample.length; i++) {
            boolean afterHigh = i > 0 && sample[i - 1] < 0;
            if (sample[i] < 0 || afterHigh || (i + 1 < sample.length && sample[i + 1] < 0)) {
                words.write(sample[i]);
            } else if (words.size() > MOST_BYTES_SCORED) {
                break;
            } else if (i > 1 && sample[i - 2] < 0) {
                words.write(' ');
            }
        }
        return words.toByteArray();
    }

    private static Reading alphabetic(byte[] words, String name) {
        Charset charset = Charset.forName(name);
        String text = " " + new String(words, charset) + " ";
        double score = 0;
        for (int i = 1; i < text.length() - 1; i++) {
            if (text.charAt(i) >= 0x80) {
                score += plausibility(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1));
            }
        }
        return new Reading(charset, text, score);
    }

    private static double plausibility(char before, char letter, char after) {
        if (USUAL_SIGNS.indexOf(letter) >= 0) {
            boolean insideWord = isRussian(before) && isRussian(after) && letter != '·' && letter != '\u00a0';
            return insideWord ? -1 : letter == '°' || letter == '·' || letter == '²' ? 1.2 : 0.6;
        }
        char lower = Character.toLowerCase(letter);
        boolean touchesLatin = isAsciiLetter(before) || isAsciiLetter(after);
        // Units such as кН and мВ have a capital as their last letter.
        boolean capitalInside = lower != letter && Character.isLowerCase(before) && Character.isLetter(after);
        if (isRussian(letter)) {
            if (touchesLatin || capitalInside || (!isRussian(before) && "ъыьё".indexOf(lower) >= 0)) {
                return -0.5;
            }
            return COMMON_RUSSIAN.indexOf(lower) >= 0 ? 1 : 0.5;
        }
        if (letter >= 'À' && letter <= 'ÿ' && Character.isLetter(letter)) {
            return touchesLatin && !capitalInside ? (COMMON_WESTERN.indexOf(lower) >= 0 ? 1.1 : 0.4) : 0;
        }
        return IMPLAUSIBLE;
    }

    /** GB 2312 has the everyday characters in rows B0 to D7, the rare ones after them, and signs in A1 to A6. */
    private static Reading chinese(byte[] words) {
        double score = 0;
        int at = 0;
        while (at < words.length) {
            int lead = words[at++] & 0xFF;
            if (lead >= 0x80) {
                int trail = at < words.length ? words[at++] & 0xFF : 0;
                if (trail >= 0xA1
                        && ((lead >= 0xB0 && lead <= 0xD7) || (lead >= 0xA1 && lead <= 0xA3) || lead == 0xA6)) {
                    score += lead == 0xA2 || (lead == 0xA6 && trail > 0xD8) ? 0 : 1.9;
                } else if (trail < 0xA1 || lead < 0xD8) {
                    score += trail < '0' ? 5 * IMPLAUSIBLE : IMPLAUSIBLE;
                }
            }
        }
        Charset charset = Charset.forName("GB18030");
        return new Reading(charset, " " + new String(words, charset) + " ", score);
    }

    /** Shift JIS. Its half-width kana share their bytes with Latin and Cyrillic letters, and prove nothing. */
    private static Reading japanese(byte[] words) {
        return doubleByte(words, "windows-31j", c -> {
            if (COMMON_JAPANESE.indexOf(c) >= 0 || (c >= 'ぁ' && c <= 'ー')) {
                return 2.4;
            }
            if (c >= '｡' && c <= 'ﾟ') {
                return 0;
            }
            return Character.isIdeographic(c) ? 0.6 : isWideSign(c) ? 1.9 : IMPLAUSIBLE;
        });
    }

    /** Hangul has the bytes of everyday Chinese, so only its usual syllables speak for it. */
    private static Reading korean(byte[] words) {
        return doubleByte(words, "x-windows-949", c -> {
            if (COMMON_KOREAN.indexOf(c) >= 0) {
                return 2.6;
            }
            return c >= '가' && c <= '힣' ? 0.5 : isWideSign(c) ? 1.8 : IMPLAUSIBLE;
        });
    }

    private static Reading doubleByte(byte[] words, String name, IntToDoubleFunction plausibility) {
        Charset charset = Charset.forName(name);
        String text = " " + new String(words, charset) + " ";
        return new Reading(
                charset,
                text,
                text.chars().filter(c -> c >= 0x80).mapToDouble(plausibility).sum());
    }

    private static boolean isWideSign(int c) {
        return (c >= '！' && c <= '～') || (c >= '㎀' && c <= '㏝') || "℃°・·、。【】\u3000".indexOf(c) >= 0;
    }

    private static boolean isRussian(char c) {
        return (c >= 'А' && c <= 'я') || c == 'ё' || c == 'Ё';
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
