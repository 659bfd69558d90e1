package org.towtank.eventlog;

import org.jspecify.annotations.Nullable;

/** Kafka did not answer or did not accept. Nothing is wrong with the data, so the same work may be tried again. */
public final class LogUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LogUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
