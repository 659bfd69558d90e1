package org.towtank.portal.api;

import jakarta.ws.rs.BadRequestException;
import org.jspecify.annotations.Nullable;

final class Bodies {
    private Bodies() {}

    static <T> T required(@Nullable T body) {
        if (body == null) {
            throw new BadRequestException("The request has no body. Send a JSON object; see /q/openapi.");
        }
        return body;
    }
}
