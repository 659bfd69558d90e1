package org.towtank.campaign.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarningListTest {
    private static final WarningCode CLIPPED = WarningCode.caution("clipped");

    private final Findings findings = new Findings();

    @Test
    void theGravestComesFirstAndImplausibleBeforeAll() {
        findings.warn(WarningCode.note("assumed"), "a");
        findings.warn("of-an-extension", "b");
        findings.warn(WarningCode.probablyWrong("sparse"), "c");
        findings.warn(WarningCode.IMPLAUSIBLE, "d");

        assertThat(findings.warnings()).extracting(Warning::message).containsExactly("d", "c", "b", "a");
    }

    @Test
    void whatManyRunsSayAlikeIsSaidOnceAndNamesThem() {
        IntStream.rangeClosed(1, 30)
                .forEach(run -> findings.warn(CLIPPED, "Run r%d: Y is clipped in %d samples.", run, 10 * run));
        findings.warn(CLIPPED, "Run r1: N is clipped in 3 samples.");

        assertThat(findings.warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        merged -> assertThat(merged)
                                .startsWith("Run r1: Y is clipped in 10 samples. Likewise: Run r2; Run r3;")
                                .endsWith("Run r21; and 9 more."),
                        other -> assertThat(other).isEqualTo("Run r1: N is clipped in 3 samples."));
    }

    @Test
    void aFewWithFiguresOfTheirOwnStayApart() {
        findings.warn(WarningCode.OUTLIER, "Point p#3 is 5 %% off.");
        findings.warn(WarningCode.OUTLIER, "Point p#7 is 9 %% off.");
        assertThat(findings.warnings()).hasSize(2);

        findings.warn(WarningCode.OUTLIER, "Point p#8 is 6 %% off.");
        findings.warn(WarningCode.OUTLIER, "Point p#9 is 7 %% off.");
        assertThat(findings.warnings())
                .extracting(Warning::message)
                .containsExactly("Point p#3 is 5 % off. Likewise: p#7; p#8; p#9.");
    }
}
