package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.system.Browser;
import org.towtank.system.DriftCampaign;

@Timeout(240)
class LoggedInPagesIT {
    private static final String CAMPAIGN = "/tanks/logins/campaigns/c";

    @Test
    void anOperatorSignsWithTheLoginAndAViewerSeesNoControls(@TempDir Path folder) {
        SecuredSystem system = SecuredSystem.shared();
        try (Browser browser = Browser.open(system.running().address(), folder)) {
            system.runAsAdmin("submit", DriftCampaign.write(folder, "Drift", "id: c"), "--tank", "logins", "--json")
                    .result();

            logIn(browser, system.token("logins", "operator"), "logins-operator");
            browser.press("leave out");
            browser.type("dialog[open] [name=reason]", "a test");
            assertThat(browser.texts("[name=author]")).isEmpty();
            browser.click("dialog[open] .primary");
            browser.await("#edits", "Left out drift#1");
            browser.press("Journal");
            browser.await("#journal tbody tr:first-child", "logins-operator");
            browser.press("Log out");
            browser.awaitAny("#token");

            logIn(browser, system.token("logins", "viewer"), "logins-viewer");
            for (String page :
                    new String[] {"/", "/tanks/logins/live", CAMPAIGN, CAMPAIGN + "/journal", CAMPAIGN + "/runs"}) {
                browser.go(page);
                assertThat(browser.texts("#login")).as(page).hasSize(1);
                assertThat(browser.texts("[data-dialog], [data-leave-out], [hx-post], [href$='/new'], [action='/new']"))
                        .as(page)
                        .isEmpty();
            }
        }
    }

    private static void logIn(Browser browser, String token, String name) {
        browser.go(CAMPAIGN);
        browser.type("#token", token);
        browser.press("Log in");
        browser.await("#login", name);
    }
}
