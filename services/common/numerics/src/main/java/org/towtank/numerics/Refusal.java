package org.towtank.numerics;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Input that can't be used or can't determine an answer. The message is for the user: place, value and remedy. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    /** Formats the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static Refusal of(String format, @Nullable Object... arguments) {
        return new Refusal(String.format(Locale.ROOT, format, arguments));
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The same refusal, with the file, run or probe that it concerns in front. */
    public Refusal at(String place) {
        return new Refusal(place + ": " + reason());
    }
}
