package org.towtank.portal.pages;

import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.portal.access.Caller;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.NotFound;
import org.towtank.schemas.TankId;

/** Opens templates with what the layout needs, and gives htmx its cues. */
@Singleton
class Pages {

    static final String HTML = "text/html;charset=UTF-8";

    private final Engine engine;
    private final Caller caller;
    private final Campaigns campaigns;

    Pages(Engine engine, Caller caller, Campaigns campaigns) {
        this.campaigns = campaigns;
        this.engine = engine;
        this.caller = caller;
    }

    /** A page that is about no one tank. */
    TemplateInstance open(String template) {
        return engine.getTemplate(template + ".html")
                .data("tank", "")
                .data("template", template)
                .data("login", caller.login().orElse(""))
                .data("operates", false);
    }

    TemplateInstance open(String template, TankId tank) {
        return open(template).data("tank", tank).data("operates", caller.mayOperate(tank));
    }

    TemplateInstance open(String template, CampaignRow row) {
        return open(template, row.tank())
                .data("campaign", campaigns.summary(row))
                .data("version", row.version());
    }

    TankId existing(TankId tank) {
        if (!caller.visibleTanks().contains(tank)) {
            throw new NotFound("There is no tank " + tank + ".");
        }
        return tank;
    }

    static int number(String name, String typed) {
        try {
            return Integer.parseInt(typed);
        } catch (NumberFormatException e) {
            throw new KeyRefusal(name, "\"" + typed + "\" is not a whole number.");
        }
    }

    /** Has the browser close its dialog and load the campaign again. */
    static Response saved() {
        return Response.noContent().header("HX-Trigger", "saved, stale").build();
    }

    static Response goTo(String address) {
        return Response.noContent().header("HX-Redirect", address).build();
    }
}
