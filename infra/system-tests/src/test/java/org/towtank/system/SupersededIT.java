package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;

/** An approved result, what it rests on, and what is said once that changes. */
class SupersededIT {
    private static final String TANK = "/tanks/superseded/campaigns/";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();

    @TempDir
    private Path folder;

    @Test
    void itStaysApprovedAndEveryoneIsToldWhy() throws IOException {
        Result cell = submitCell(0.05);
        approve("cell", cell);
        Result approved = submitDrift("drift", "cell");
        Result onApproved = submitDrift("careful", "{campaign: cell}");
        approve("drift", approved);
        assertThat(api.get(TANK + "drift").path("superseded").asBoolean(true)).isFalse();

        Result rightCell = submitCell(0.04);
        JsonNode listed = Eventually.until(
                () -> api.get("/campaigns?tank=superseded&q=drift").at("/items/0"),
                item -> item.path("superseded").asBoolean());

        assertThat(listed.path("supersededBecause").toString()).contains("calibration cell");
        HttpResponse<String> served = api.send(api.request(TANK + "drift/result"));
        assertThat(Result.fromJson(served.body())).isEqualTo(approved);
        assertThat(served.headers().firstValue("Towtank-Superseded-By"))
                .contains(listed.path("newestResult").asText());
        for (String format : List.of("csv", "json", "coefficients")) {
            assertThat(api.send(api.request(TANK + "drift/export?format=" + format))
                            .body())
                    .contains("superseded", listed.path("newestResult").asText(), "calibration cell");
        }
        assertThat(api.get(TANK + "drift/inputs").findValuesAsText("result")).containsExactly(cell.id());
        assertThat(api.get(TANK + "cell/dependants?result=" + rightCell.id()).findValuesAsText("campaign"))
                .containsExactly("drift");
        assertThat(api.get(TANK + "cell/dependants?result=" + cell.id()).findValuesAsText("result"))
                .containsExactly(onApproved.id(), approved.id());
        assertThat(submitDrift("careful", "{campaign: cell}")).isEqualTo(onApproved);
        assertThat(rawExport("careful").values().get("Yv").value()).isCloseTo(DriftCampaign.YV / 1.25, within(1e-8));

        approve("cell", rightCell);
        assertThat(submitDrift("careful", "{campaign: cell}").values().get("Yv").value())
                .isCloseTo(DriftCampaign.YV, within(1e-8));
        assertThat(system.run("submit", "--tank", "superseded", drift("lost", "{campaign: nowhere}"))
                        .err())
                .contains("sensors.Y.calibration", "nowhere");

        try (Browser browser = Browser.open(system.address(), folder)) {
            browser.go(TANK + "drift?result=" + approved.id());
            browser.await("#superseded", "calibration cell has another result");
            browser.click("#inputs a");
            browser.await("#dependants", "careful");
            browser.go("/tanks/superseded");
            browser.await("#found", "superseded");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private Result rawExport(String campaign) {
        Path zip = folder.resolve("raw.zip");
        Api.CLIENT
                .sendAsync(
                        api.request(TANK + campaign + "/export?format=raw").build(),
                        HttpResponse.BodyHandlers.ofFile(zip))
                .join();
        return Command.run(
                        "analyze",
                        "--json",
                        Zips.unpack(zip, folder.resolve("raw")).resolve("campaign.yaml"))
                .result();
    }

    private void approve(String campaign, Result result) {
        Api.ok(api.send("PUT", TANK + campaign + "/approval", "{'result':'" + result.id() + "','author':'operator'}"));
    }

    private Path drift(String id, String calibration) {
        return DriftCampaign.write(
                folder, id, "id: " + id + "\nsensors: {Y: {calibration: " + calibration + "}}", "Y [V]", 0.04);
    }

    private Result submitDrift(String id, String calibration) {
        return system.run("submit", "--json", "--tank", "superseded", drift(id, calibration))
                .result();
    }

    private Result submitCell(double voltsPerNewton) throws IOException {
        Path file = Files.writeString(
                folder.resolve("cell.yaml"),
                "{id: cell, kind: sensor, points: [{load: -50, reading: %s}, {load: 0, reading: 0}, {load: 50, reading: %s}]}"
                        .formatted(-50 * voltsPerNewton, 50 * voltsPerNewton));
        return system.run("submit", "--json", "--tank", "superseded", file).result();
    }
}
