package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;

/** The budget in the pages and the API. Yv is in proportion to Y and to 1/L², so its budget has a closed form. */
@Timeout(300)
class BudgetIT {
    private final RunningSystem system = RunningSystem.shared();

    @TempDir
    private Path folder;

    @Test
    void sourcesTypedUnderParticularsBecomeBarsWithTheLargestFirst() {
        system.run("submit", DriftCampaign.write(folder, "Budget", "id: c"), "--tank", "budget", "--json")
                .result();
        try (Browser browser = Browser.open(system.address(), folder)) {
            browser.go("/tanks/budget/campaigns/c");
            browser.await("[data-name=Yv]", "scatter only");
            browser.await("#budget", "scatter only");

            browser.press("Particulars");
            browser.click("[data-dialog$='=uncertainties']");
            browser.type("dialog[open] [name=value]", "Y: 0.5%\nmodel.lenght: 0.01");
            browser.type("dialog[open] [name=reason]", "the certificates");
            browser.type("dialog[open] [name=author]", "operator");
            browser.click("dialog[open] .primary");
            browser.await("dialog[open] .refusal", "model.length");
            browser.type("dialog[open] [name=value]", "Y: 0.5%\nmodel.length: 0.01");
            browser.confirm("operator");
            browser.press("Result");

            browser.await("[data-name=Yv] small", "95 %: −0.02044 to −0.01956");
            assertThat(browser.texts("[data-name=Yv]").get(0)).doesNotContain("scatter only");
            browser.click("#budget option[value=Nv]");
            browser.await("#budget tbody tr:first-child", "model.length+0.00012100.0 %");
            browser.click("#budget option[value=Yv]");
            browser.await("#budget tbody tr:nth-child(-n+2)", "model.length+0.000280.0 %\nY−0.000120.0 %");
            assertThat(browser.texts("#budget meter")).hasSizeGreaterThanOrEqualTo(2);
            assertThat(browser.consoleErrors()).allMatch(error -> error.contains("422"));
        }
    }

    @Test
    void aDifferenceFarBelowEitherUncertaintyIsSignificantOnOneLoadCell() {
        String sources = "uncertainties: {Y: 2%}";
        Result a = submit(DriftCampaign.write(folder.resolve("a"), "Bulb A", sources));
        Result b = submit(DriftCampaign.write(folder.resolve("b"), "Bulb B", sources, "Y [N]", 1.01));
        Result other =
                submit(DriftCampaign.write(folder.resolve("c"), "Other cell", "uncertainties: {Y: 3%}", "Y [N]", 1.01));

        JsonNode comparison = system.api().get("/comparison?a=" + a.id() + "&b=" + b.id());
        assertThat(comparison.path("sharedSources").toString()).isEqualTo("[\"Y\"]");
        assertThat(comparison.at("/values/0/significance/uncertainty").asDouble())
                .isCloseTo(0.02 * 0.01 * -DriftCampaign.YV, withinPercentage(1));
        try (Browser browser = Browser.open(system.address(), folder)) {
            browser.go("/compare?a=" + a.id() + "&b=" + b.id());
            browser.await("#differences tbody tr:first-child .verdict", "significant"::equals);
            browser.go("/compare?a=" + a.id() + "&b=" + other.id());
            browser.await("#differences tbody tr:first-child .verdict", "not significant"::equals);
        }
    }

    private Result submit(Path campaign) {
        return system.run("submit", campaign, "--tank", "bulbs", "--json").result();
    }
}
