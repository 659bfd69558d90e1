package org.towtank.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.engine.TestEvents.defined;
import static org.towtank.engine.TestEvents.run;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.result.BudgetLine;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.Catalogue;
import org.towtank.engine.Doubling;
import org.towtank.engine.MeanAnalysis;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.journal.Submission;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** Against the closed forms of a mean force times a factor. The points 9, 10 and 11 N have a standard error of 1/√3. */
class BudgetTest {
    private static final String POINTS = "'points':[{'F':9},{'F':10},{'F':11}]";
    private static final Offset<Double> CLOSELY = within(1e-6);

    private final MeanAnalysis mean = new MeanAnalysis();
    private final LocalTank tank = new LocalTank(new Catalogue(List.of(mean), List.of(new Doubling())), TankId.MAIN);

    @Test
    void scatterAloneHasStudentsIntervalAndSaysWhatItIs() {
        Result.Value value = submit("c", POINTS).values().get("mean");

        assertThat(value.scatterOnly()).isTrue();
        assertThat(value.dof()).isEqualTo(2);
        assertThat(value.high()).isCloseTo(10 + 4.303 / Math.sqrt(3), within(0.001));
    }

    @Test
    void aGainAnOffsetAndAKeyEachContributeTheirSlope() {
        Result result = submit(
                "c",
                POINTS + ",'options':{'factor':2},'uncertainties':{'F':['3%',0.4],'options.factor':{'within':0.3}}");

        double scatter = 2 / Math.sqrt(3);
        Result.Value value = result.values().get("mean");
        assertThat(BudgetLine.allIn(result).get("mean"))
                .extracting(BudgetLine::source)
                .containsExactly("options.factor", "scatter", "F");
        assertThat(contribution(result, "F")).isCloseTo(2 * Math.hypot(0.3, 0.4), CLOSELY);
        assertThat(contribution(result, "options.factor")).isCloseTo(10 * 0.3 / Math.sqrt(3), CLOSELY);
        assertThat(value.scatter()).isCloseTo(scatter, CLOSELY);
        assertThat(value.uncertainty()).isCloseTo(Math.sqrt(1 + 3 + 4 / 3.0), CLOSELY);
        assertThat(value.dof()).isCloseTo(2 * 4 * 4, within(1e-4));
        assertThat(value.scatterOnly()).isFalse();
    }

    @Test
    void withoutScatterItSaysSoAndCombinesTheRest() {
        Result result = submit("c", "'points':[{'F':10}],'uncertainties':{'F':'2%'}");

        assertThat(result.values().get("mean").uncertainty()).isCloseTo(0.2, CLOSELY);
        assertThat(result.values().get("mean").scatter()).isNull();
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("no-scatter");
    }

    @Test
    void aKeyAtTheEdgeOfItsRangeTakesItsSlopeFromTheOtherSide() {
        var capped = new MeanAnalysis() {
            @Override
            public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
                if (evidence.campaign().number("options.factor") > 1) {
                    throw new Refusal("More than the whole.");
                }
                super.conclude(evidence, findings);
            }
        };
        Result result = new LocalTank(new Catalogue(List.of(capped), List.of()), TankId.MAIN)
                .submit(submission("c", POINTS + ",'uncertainties':{'options.factor':0.01}"))
                .get(0);

        assertThat(contribution(result, "options.factor")).isCloseTo(0.1, CLOSELY);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aSourceThatComesByTwoWaysIsAddedBeforeItIsSquared() {
        submit("cell", POINTS + ",'uncertainties':{'F':'5%'}");
        submit("other", "'calibration':'cell','points':[{'F':0},{'F':0}]");

        Result result = submit("c", "'calibration':'cell','inputs':{'extra':'other'},'points':[{'F':1},{'F':1}]");

        assertThat(contribution(result, "cell: F")).isCloseTo(2 * 0.5, CLOSELY);
        assertThat(contribution(result, "cell: scatter")).isCloseTo(2 / Math.sqrt(3), CLOSELY);
    }

    @Test
    void aDerivedCampaignInheritsItsSourcesErrors() {
        Result derived = tank.submit(submission("c", POINTS + ",'doubled':true,'uncertainties':{'F':'5%'}"))
                .get(1);

        assertThat(contribution(derived, "source: F")).isCloseTo(2 * 0.5, CLOSELY);
        assertThat(contribution(derived, "source: scatter")).isCloseTo(2 / Math.sqrt(3), CLOSELY);
    }

    @Test
    void aNewRunCostsOneReductionForEachSourceThatReachesIt() {
        tank.append(defined("c", "{'uncertainties':{'F':'1%','options.factor':0.1}}"));
        run("a", 9).forEach(tank::append);
        mean.reduced.clear();

        run("b", 11).forEach(tank::append);

        assertThat(contribution(tank.result(new CampaignId("c")).orElseThrow(), "F"))
                .isCloseTo(0.1, CLOSELY);
        assertThat(mean.reduced).containsOnly("b").hasSizeLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'F':-0.1 | uncertainties.F | is negative",
                "'F':'0.1 kelvins' | uncertainties.F | not a known unit",
                "'F':'0.1 m' | uncertainties.F | is not a force",
                "'F':{'within':'lots'} | uncertainties.F | not an uncertainty",
                "'water.temperature':0.1 | uncertainties.water.temperature | no value"
            })
    void aBadEntryIsRefusedByName(String entry, String place, String reason) {
        assertThat(submit("c", POINTS + ",'uncertainties':{" + entry + "}").failure())
                .contains(place, reason);
    }

    @Test
    void aMisspeltNameIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> CommonKeys.definition(mean.kind())
                        .check(Json.parse("{\"uncertainties\":{\"options.facter\":0.1}}"), "", Shape.Unknown.REFUSE))
                .hasMessageContainingAll("uncertainties.options.facter", "options.factor");
    }

    @Test
    void twoResultsOnOneLoadCellDifferByFarLessThanEitherIsUncertain() {
        submit("cell", "'points':[{'F':0},{'F':0}],'uncertainties':{'F':5}");
        Result a = submit("a", "'calibration':'cell'," + POINTS);
        Result b = submit("b", "'calibration':'cell','points':[{'F':12},{'F':13},{'F':14}]");

        var shared = new SharedSources(a, b);
        SharedSources.Difference difference = shared.difference("mean", "mean").orElseThrow();

        assertThat(shared.names()).containsExactly("cell: F");
        assertThat(difference.uncertainty()).isCloseTo(Math.sqrt(2 / 3.0), CLOSELY);
        assertThat(difference.high())
                .as("t for 4 degrees of freedom")
                .isCloseTo(3 + 2.776 * Math.sqrt(2 / 3.0), within(0.002));
        assertThat(difference.significant()).isTrue();
        assertThat(difference.ifIndependent()).isCloseTo(Math.sqrt(50 + 2 / 3.0), CLOSELY);
    }

    @Test
    void aGainDeclaredAlikeActsOnlyOnTheDifferenceAndAnotherOnTheWhole() {
        Result a = submit("a", "'points':[{'F':100},{'F':100}],'uncertainties':{'F':'2%'}");
        Result alike = submit("b", "'points':[{'F':101},{'F':101}],'uncertainties':{'F':'2%'}");
        Result other = submit("c", "'points':[{'F':101},{'F':101}],'uncertainties':{'F':'1%'}");

        assertThat(new SharedSources(a, alike)
                        .difference("mean", "mean")
                        .orElseThrow()
                        .uncertainty())
                .isCloseTo(0.02, within(1e-4));
        assertThat(new SharedSources(a, other).difference("mean", "mean").orElseThrow())
                .returns(false, SharedSources.Difference::significant)
                .satisfies(difference -> assertThat(difference.uncertainty()).isCloseTo(Math.hypot(2, 1.01), CLOSELY));
    }

    private Result submit(String id, String keys) {
        return tank.submit(submission(id, keys)).get(0);
    }

    private static Submission submission(String id, String keys) {
        return new Submission(defined(id, "{" + keys + "}"), List.of());
    }

    private static double contribution(Result result, String source) {
        List<BudgetLine> lines = BudgetLine.allIn(result).get("mean");
        assertThat(lines).extracting(BudgetLine::source).contains(source);
        return lines.stream()
                .filter(line -> line.source().equals(source))
                .findFirst()
                .orElseThrow()
                .contribution();
    }
}
