package org.towtank.portal.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.portal.access.Caller;
import org.towtank.portal.view.Journals;
import org.towtank.portal.view.NotFound;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks/{tank}/result-stream")
public class ResultStreamResource {
    private static final Duration POLL = Duration.ofMillis(200);
    /** A client resumes by its last id, and shows its credentials again as it does. */
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final Caller caller;
    private final Journals journals;

    ResultStreamResource(Caller caller, Journals journals) {
        this.caller = caller;
        this.journals = journals;
    }

    @GET
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            summary =
                    "Each result as it becomes its campaign's newest: after Last-Event-ID, else after the given id (-1 for all), else from now")
    public Multi<OutboundSseEvent> stream(
            TankId tank,
            @RestHeader("Last-Event-ID") @Nullable Long lastEventId,
            @RestQuery @Nullable Long after,
            @Context Sse sse) {
        if (!caller.visibleTanks().contains(tank)) {
            throw new NotFound("There is no tank " + tank + ".");
        }
        var position = new AtomicLong(
                lastEventId != null
                        ? lastEventId
                        : after != null ? after : journals.lastPosition(tank).offset());
        // The first event gives the client an id to resume from, even if no result comes.
        OutboundSseEvent start = sse.newEventBuilder()
                .id(position.toString())
                .name("start")
                .data(position.toString())
                .build();
        long deadline = System.nanoTime() + LIFETIME.toNanos();
        Multi<OutboundSseEvent> results = Multi.createBy()
                .repeating()
                .uni(() -> Uni.createFrom()
                        .item(() -> next(tank, position, sse))
                        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                        .call(events -> events.isEmpty()
                                ? Uni.createFrom().voidItem().onItem().delayIt().by(POLL)
                                : Uni.createFrom().voidItem()))
                .whilst(events -> System.nanoTime() < deadline)
                .onItem()
                .transformToIterable(events -> events);
        return Multi.createBy().concatenating().streams(Multi.createFrom().item(start), results);
    }

    private List<OutboundSseEvent> next(TankId tank, AtomicLong position, Sse sse) {
        List<OutboundSseEvent> events = new ArrayList<>();
        for (Journals.Selection selection : journals.selectionsAfter(tank, new JournalPosition(position.get()))) {
            position.set(selection.position().offset());
            selection
                    .document()
                    .ifPresent(document -> events.add(sse.newEventBuilder()
                            .id(position.toString())
                            .name("result")
                            .data(document)
                            .build()));
        }
        return events;
    }
}
