package org.towtank.files.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the code pages of Russian, Chinese and West European Windows and DOS apart. Statistical detectors need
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

    private record Reading(Charset charset, String text, double score) {}

    private CodePages() {}

    static Encodings.Detected likeliest(byte[] sample) {
        byte[] words = aroundHighBytes(sample);
        List<Reading> readings = Stream.of(
                        alphabetic(words, "windows-1252"),
                        alphabetic(words, "windows-1251"),
                        chinese(words),
                        alphabetic(words, "IBM866"))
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

    private static boolean isRussian(char c) {
        return (c >= 'А' && c <= 'я') || c == 'ё' || c == 'Ё';
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
