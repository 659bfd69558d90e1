package org.towtank.exports;

/** Makes a user's text fit to be a file's name on any system. */
public final class FileNames {
    private static final int LONGEST = 70;

    private FileNames() {}

    public static String safe(String text) {
        String plain = text.replaceAll("[^\\p{L}\\p{N}._+-]|[^\\u0000-\\uFFFF]", "_");
        String cut = plain.substring(0, Math.min(plain.length(), LONGEST));
        boolean isTroublesome = cut.matches("(?i)|[.+-].*|.*\\.|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
        return isTroublesome ? "_" + cut + "_" : cut;
    }
}
