package org.towtank.engine.analyser;

/**
 * The key of a correction or an edit, such as {@code drift}, or {@code B.p1} and {@code B.leftOut} for one probe alone.
 *
 * @param probe empty if it is for the whole run or point
 */
public record ProbeKey(String probe, String key) {
    public static ProbeKey parse(String written) {
        int dot = written.lastIndexOf('.');
        return dot <= 0
                ? new ProbeKey("", written)
                : new ProbeKey(written.substring(0, dot), written.substring(dot + 1));
    }

    @Override
    public String toString() {
        return probe.isEmpty() ? key : probe + "." + key;
    }
}
