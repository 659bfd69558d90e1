package org.towtank.portal.pages;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.Catalogue;
import org.towtank.portal.access.Caller;
import org.towtank.portal.actions.ArchiveReplays;
import org.towtank.portal.view.Journals;

/** Replays a tank's whole archive, or its campaigns of one kind, and shows how far that has got. */
@Path("/tanks/{tank}/replay")
@Produces(Pages.HTML)
public class ArchivePages {

    private final Pages pages;
    private final Caller caller;
    private final Catalogue catalogue;
    private final ArchiveReplays replays;
    private final Journals journals;

    ArchivePages(Pages pages, Caller caller, Catalogue catalogue, ArchiveReplays replays, Journals journals) {
        this.pages = pages;
        this.caller = caller;
        this.catalogue = catalogue;
        this.replays = replays;
        this.journals = journals;
    }

    @GET
    public String form(String tank, @RestQuery @DefaultValue("") String kind) {
        List<Field> fields = kind.isEmpty()
                ? List.of()
                : Options.of(catalogue, kind).fields(Json.object()).stream()
                        .filter(field -> !Options.namesRun(field))
                        .toList();
        return pages.open("archive", pages.existing(tank))
                .data("kinds", catalogue.kinds())
                .data("kind", kind)
                .data("fields", fields)
                .render();
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String start(String tank, @RestQuery @DefaultValue("") String kind, MultivaluedMap<String, String> form) {
        ObjectNode options =
                kind.isEmpty() ? Json.object() : Options.of(catalogue, kind).changes(form::getFirst, Json.object());
        ArchiveReplays.Started started = replays.start(
                pages.existing(tank), kind.isEmpty() ? null : kind, options, caller.author(form.getFirst("author")));
        return pages.open("parts/archive-started", tank)
                .data("started", started)
                .render();
    }

    @GET
    @Path("progress")
    public String progress(String tank, @RestQuery long from, @RestQuery long to, @RestQuery long of) {
        return pages.open("parts/archive-progress", tank)
                .data("from", from)
                .data("to", to)
                .data("total", of)
                .data("done", Math.min(of, journals.replaysDone(tank, from, to)))
                .render();
    }
}
