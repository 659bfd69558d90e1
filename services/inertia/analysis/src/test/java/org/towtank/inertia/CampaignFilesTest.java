package org.towtank.inertia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.files.LocalAnalysis;

/** The manual's examples, whose true values are those that they were simulated with, and mistakes made in them. */
class CampaignFilesTest {
    @TempDir
    Path folder;

    @Test
    void towingExampleGivesItsK11() throws IOException {
        Result result = towing(text -> text);

        assertThat(result.warnings()).isEmpty();
        assertThat(result.values().get("k11").value()).isCloseTo(0.055, within(0.002));
        assertThat(result.values()).containsKey("k11Ellipsoid");
    }

    @Test
    void yawExampleGivesItsLambdaByBothAlgorithms() throws IOException {
        for (String algorithm : new String[] {"momentum", "energy"}) {
            Result result = analyse("yaw-inertia", text -> text.replace("momentum", algorithm));

            assertThat(result.algorithm().name()).isEqualTo(algorithm);
            assertThat(result.warnings()).isEmpty();
            assertThat(result.values().get("lambda66").value()).isCloseTo(4.2, within(0.02));
        }
    }

    @Test
    void aRunWithoutItsWeightIsRefused() {
        assertThatThrownBy(() -> towing(text -> text.replace(", weight: 6", "")))
                .hasMessageContainingAll("weight-6.csv", "weight");
        assertThatThrownBy(() -> towing(text -> text.replace("weight: 6", "weight: -6")))
                .hasMessageContaining("above 0");
        assertThatThrownBy(() -> towing(text -> text.replace("weight: 6", "weight: 6, pullFrom: 9, pullUntil: 4")))
                .hasMessageContaining("is not before");
    }

    @Test
    void eitherEndOfThePullMayBeStatedAlone() throws IOException {
        Result result = towing(text -> text.replace("weight: 6}", "weight: 6, pullFrom: 4}")
                .replace("weight: 8}", "weight: 8, pullUntil: 15}"));

        assertThat(result.rows("runs").get(2).number("from").orElseThrow()).isBetween(4.0, 4.2);
        assertThat(result.rows("runs").get(3).number("pullUntil").orElseThrow()).isBetween(14.7, 15.0);
        assertThat(result.values().get("k11").value()).isCloseTo(0.055, within(0.002));
    }

    @Test
    void energyNeedsTheMotorsEfficiency() {
        assertThatThrownBy(() -> analyse(
                        "yaw-inertia",
                        text -> text.replace("momentum", "energy").replace("efficiency: 0.9, ", "")))
                .hasMessageContaining("rig.efficiency");
    }

    @Test
    void aStiffnessPerDegreeIsNamed() throws IOException {
        Result result = analyse("yaw-inertia", text -> text.replace("stiffness: 30", "stiffness: 0.5236"));

        assertThat(result.warnings().get(0).code()).isEqualTo("implausible");
        assertThat(result.warnings().get(0).message()).contains("per radian");
    }

    @Test
    void rigExampleGivesItsConstants() throws IOException {
        Result result = analyse("towing-rig", text -> text);

        assertThat(result.warnings()).isEmpty();
        assertThat(result.values().get("efficiency").value()).isCloseTo(0.97, within(0.002));
        assertThat(result.values().get("movingMass").value()).isCloseTo(2, within(0.01));
        assertThat(result.values().get("loss0").value()).isCloseTo(0.3, within(0.003));
        assertThat(result.values().get("loss1").value()).isCloseTo(0.15, within(0.003));
    }

    @Test
    void aTowingCampaignTakesItsRigFromAnotherFile() {
        Result result = LocalAnalysis.of(Path.of("../../../docs/examples/towing-rig/trawler.yaml")).stream()
                .filter(each -> each.kind().equals("gravity-towing"))
                .findFirst()
                .orElseThrow();

        assertThat(result.warnings()).isEmpty();
        assertThat(result.values().get("k11").value()).isCloseTo(0.055, within(0.002));
    }

    /** Without the keys that the extrapolation module adds. */
    private Result towing(UnaryOperator<String> change) throws IOException {
        return analyse(
                "gravity-towing",
                text -> change.apply(text.replaceAll("(?m)^(ship|options):.*$|, wettedArea: 1.65", "")));
    }

    private Result analyse(String kind, UnaryOperator<String> change) throws IOException {
        Path example = Path.of("../../../docs/examples", kind).toAbsolutePath();
        String campaign =
                Files.readString(example.resolve("campaign.yaml")).replace("file: ", "file: " + example + "/");
        return LocalAnalysis.of(Files.writeString(folder.resolve("campaign.yaml"), change.apply(campaign)))
                .get(0);
    }
}
