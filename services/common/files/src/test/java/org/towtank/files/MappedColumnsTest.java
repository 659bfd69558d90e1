package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.EchoCampaign.codes;
import static org.towtank.files.EchoCampaign.column;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.journal.Submission;
import org.towtank.events.CampaignDefined;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

class MappedColumnsTest {
    private EchoCampaign campaign;

    @BeforeEach
    void open(@TempDir Path folder) {
        campaign = new EchoCampaign(folder);
    }

    @Test
    void aHeaderThatNoFileHasIsRefusedWithTheNearest() {
        campaign.write("a.csv", "F,F corrected\n1,2\n");

        assertThatThrownBy(() -> campaign.analyse("points: a.csv\ncolumns: {F: F corected}"))
                .hasMessageContaining("columns.F")
                .hasMessageContaining("Did you mean \"F corrected\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Drag in kN",
                "Drag IN kN",
                "Traînée en kN",
                "Сила в кН",
                "Drag {kN}",
                "Drag_kN",
                "Drag/kN",
                "Drag, kN",
                "Total\ndrag [kN]",
                "Drag [kN] filtered"
            })
    void aHeaderIsFoundAsItIsWritten(String header) {
        campaign.write("a.csv", "speed;F;\"" + header + "\"\n1;1;2\n");

        assertThat(column(campaign.analyse("points: a.csv\ncolumns: {F: " + TextNode.valueOf(header) + "}"), "F"))
                .containsExactly(2000);
    }

    @Test
    void oneFileOrTheLogIsEnough() {
        campaign.record("a.csv", 0, 3, "F,Drag", t -> 1, t -> 2);
        campaign.record("b.csv", 0, 3, "F", t -> 3);
        campaign.write("log.csv", "file,Set point\na.csv,1\nb.csv,2\n");

        Result result = campaign.analyse("runs: {log: log.csv}\ncolumns: {F: Drag, speed: Set point}");

        assertThat(column(result, "F")).containsExactly(2, 3);
        assertThat(column(result, "speed")).containsExactly(1, 2);
        assertThat(codes(result)).isEmpty();
    }

    @Test
    void aCampaignThatIsAlreadyStoredWithOneIsWarnedOf() {
        campaign.write("a.csv", "F,F corrected\n1,2\n");
        campaign.write("campaign.yaml", "kind: echo\nid: c\npoints: a.csv");
        Submission stored = new CampaignLoader(EchoCampaign.CATALOGUE, null, note -> {})
                .load(campaign.folder().resolve("campaign.yaml"))
                .get(0);
        ObjectNode definition = Json.parseObject(stored.definition().getDefinition());
        definition.putObject("columns").put("F", "F corected");
        var tank = new LocalTank(EchoCampaign.CATALOGUE, TankId.MAIN);
        tank.submit(stored);

        tank.append(new CampaignDefined("c", "echo", "c", definition.toString(), "", 0L, null));

        assertThat(column(tank.result(new CampaignId("c")).orElseThrow(), "F")).containsExactly(1);
        assertThat(codes(tank.result(new CampaignId("c")).orElseThrow())).containsExactly("column-not-found");
    }
}
