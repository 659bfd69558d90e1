package org.towtank.schemas;

import org.jspecify.annotations.Nullable;

/** Bytes that are no event of any published schema. Readers set such a record aside and go on. */
public final class UnreadableEventException extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableEventException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
