package org.towtank.eventlog;

import org.jspecify.annotations.Nullable;

/** Kafka did not answer or did not accept. The cause, where there is one, tells whether trying again can help. */
public final class LogUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LogUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
