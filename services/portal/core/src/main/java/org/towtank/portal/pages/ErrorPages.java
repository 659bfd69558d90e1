package org.towtank.portal.pages;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.towtank.portal.api.Problem;

/** Outside the API, a problem is shown as a page, or as a message that the browser puts beside the field at fault. */
class ErrorPages {

    private final Pages pages;

    ErrorPages(Pages pages) {
        this.pages = pages;
    }

    @ServerResponseFilter
    void show(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getEntity() instanceof Problem problem
                && !request.getUriInfo().getPath().startsWith("/api/")) {
            String template = request.getHeaderString("HX-Request") == null ? "error" : "parts/refusal";
            response.setEntity(pages.open(template).data("problem", problem).render());
            response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, Pages.HTML);
        }
    }
}
