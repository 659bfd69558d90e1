package org.towtank.portal.access;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import org.towtank.campaign.keys.Json;

/** The answer to a request that is turned away before any route sees it or its body. */
record Rejection(int status, String detail) {
    /** Many clients read no answer until they have sent everything, so a body is discarded for this long. */
    private static final long LINGER_MILLIS = 5000;

    void send(RoutingContext context) {
        HttpServerResponse response = context.response().setStatusCode(status);
        if (status == 429 || status == 503) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        String problem = Json.object()
                .put("title", response.getStatusMessage())
                .put("status", status)
                .put("detail", detail)
                .toString();
        response.putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json");
        end(context, problem);
    }

    static void end(RoutingContext context, String answer) {
        HttpServerRequest request = context.request();
        if (!request.isEnded() && mayHaveBody(request)) {
            long timer = context.vertx().setTimer(LINGER_MILLIS, id -> cutOff(request));
            request.handler(discarded -> {}).endHandler(ended -> context.vertx().cancelTimer(timer));
        }
        request.resume();
        context.response().end(answer);
    }

    static void cutOff(HttpServerRequest request) {
        if (request.version() != HttpVersion.HTTP_2 || !request.response().reset()) {
            request.connection().close();
        }
    }

    private static boolean mayHaveBody(HttpServerRequest request) {
        return request.version() == HttpVersion.HTTP_2
                || request.headers().contains(HttpHeaders.CONTENT_LENGTH)
                || request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
    }
}
