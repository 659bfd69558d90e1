package org.towtank.portal.view;

/** The view has no such thing. The message is for the user. */
public final class NotFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotFound(String message) {
        super(message);
    }
}
