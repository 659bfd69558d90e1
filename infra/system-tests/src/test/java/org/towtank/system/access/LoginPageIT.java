package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.system.Browser;

class LoginPageIT {
    @Test
    void aRealBrowserIsSentToTheLoginAndBackAndLogsOut(@TempDir Path downloads) {
        SecuredSystem system = SecuredSystem.shared();
        try (Browser browser = Browser.open(system.running().address(), downloads)) {
            String token = system.token("chromium", "viewer");
            browser.go("/tanks/chromium");
            browser.type("#token", token);
            browser.press("Log in");

            browser.await("#login", "chromium-viewer");
            assertThat(browser.driver().getCurrentUrl()).endsWith("/tanks/chromium");
            assertThat(browser.driver().executeScript("return document.cookie")).isEqualTo("");

            browser.press("Log out");
            browser.awaitAny("#token");
            browser.go("/tanks/chromium");
            assertThat(browser.driver().getCurrentUrl()).contains("/login?next=");
        }
    }
}
