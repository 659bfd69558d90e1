package org.towtank.portal.api;

import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestQuery;
import org.towtank.numerics.Refusal;
import org.towtank.portal.view.Page;

/** The query parameters of every list. */
public record Paging(
        @RestQuery @DefaultValue("1") String page,
        @RestQuery @DefaultValue("50") String size) {

    Page.Request request() {
        try {
            return new Page.Request(Integer.parseInt(page), Integer.parseInt(size));
        } catch (NumberFormatException e) {
            throw Refusal.of("There is no page \"%s\" of size \"%s\". Give whole numbers.", page, size);
        }
    }
}
