package org.towtank.portal.access;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The one page that a stranger sees. */
@Singleton
class LoginPage {
    static final String MEDIA_TYPE = "text/html;charset=UTF-8";

    private final Template template;
    private final OidcProvider oidc;

    LoginPage(@Location("access/login.html") Template template, OidcProvider oidc) {
        this.template = template;
        this.oidc = oidc;
    }

    /** The page to go to after the login, which must be one of the portal's own. */
    static String ownPage(@Nullable String next) {
        return next != null && next.matches("/(?!/)[!-~&&[^\\\\]]{0,1000}") ? next : "/";
    }

    /** @param problem empty if there is none */
    String render(@Nullable String next, String problem) {
        return template.data("next", ownPage(next))
                .data("encodedNext", URLEncoder.encode(ownPage(next), StandardCharsets.UTF_8))
                .data("problem", problem)
                .data("hasProvider", oidc.exists())
                .render();
    }
}
