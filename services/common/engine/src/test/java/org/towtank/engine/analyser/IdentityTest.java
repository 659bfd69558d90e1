package org.towtank.engine.analyser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.engine.TestEvents.defined;
import static org.towtank.engine.TestEvents.recording;
import static org.towtank.engine.TestEvents.run;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.MeanAnalysis;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunReduced;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** One id stands for one set of numbers. */
class IdentityTest {
    private final MeanAnalysis analysis = new MeanAnalysis();
    private final Catalogue catalogue = new Catalogue(List.of(analysis), List.of());
    private final LocalTank tank = new LocalTank(catalogue, TankId.MAIN);

    @Test
    void aBlockThatComesAfterItsRunClosedBringsTheResultOfTheWholeRun() {
        List<SpecificRecord> late = run("late", 4);
        var punctual = new LocalTank(catalogue, TankId.MAIN);
        for (LocalTank each : List.of(tank, punctual)) {
            each.append(defined("c", "{}"));
            run("first", 2).forEach(each::append);
        }
        late.forEach(punctual::append);

        List.of(late.get(0), late.get(1), late.get(3)).forEach(tank::append);
        Result without = result(tank);
        tank.append(late.get(2));

        assertThat(without.id()).isNotEqualTo(result(punctual).id());
        assertThat(without.inputs()).extracting(Result.Input::name).containsExactly("first");
        assertThat(result(tank)).isEqualTo(result(punctual));
        assertThat(mean(tank)).isEqualTo(3);
    }

    @Test
    void soDoesALateBlockOfAZero() {
        List<SpecificRecord> zero = recording("z", "zero", RunRole.ZERO, "N", 1, RunOutcome.COMPLETE);
        tank.append(defined("c", "{'points':[{'F':1}]}"));
        List.of(zero.get(0), zero.get(2), zero.get(3)).forEach(tank::append);
        run("a", 6).forEach(tank::append);
        assertThat(mean(tank)).isEqualTo(1);

        tank.append(zero.get(1));

        assertThat(mean(tank)).isEqualTo(3);
    }

    @Test
    void aDamagedBlockIsMendedBySendingItAgain() {
        List<SpecificRecord> run = run("a", 6);
        var damaged = (SampleBlock) run("a", 7).get(1);
        tank.append(defined("c", "{}"));
        List.of(run.get(0), damaged, run.get(2), run.get(3)).forEach(tank::append);
        assertThat(result(tank).failure()).contains("checksum");

        tank.append(run.get(1));

        assertThat(mean(tank)).isEqualTo(6);
    }

    @Test
    void newSharedCodeGivesANewIdAndReusesNoReduction() {
        var store = new MemoryStore();
        List<String> ids = new ArrayList<>();
        for (int version : List.of(1, 1, 2)) {
            ids.add(analysed(new Catalogue(List.of(analysis), List.of(), version), store)
                    .id());
        }

        assertThat(ids.get(1)).isEqualTo(ids.get(0)).isNotEqualTo(ids.get(2));
        assertThat(analysis.reduced).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {"\"warnings\":\\[],|~~", "\"warnings\"|\"gone\":1,\"warnings\"", "\"points\":\\[]|\"points\":7"})
    void aKeptReductionOfAnotherShapeIsMadeAgain(String part, String other) {
        var store = new MemoryStore() {
            @Override
            public void keep(RunReduced kept) {
                String text = StandardCharsets.UTF_8
                        .decode(kept.getReduction().duplicate())
                        .toString();
                super.keep(new RunReduced(
                        "c", kept.getKey(), StandardCharsets.UTF_8.encode(text.replaceFirst(part, other))));
            }
        };

        assertThat(analysed(catalogue, store)).isEqualTo(analysed(catalogue, store));
        assertThat(analysis.reduced).hasSize(2);
    }

    private static Result analysed(Catalogue catalogue, MemoryStore store) {
        var tank = new LocalTank(catalogue, TankId.MAIN, store);
        tank.append(defined("c", "{}"));
        run("a", 2).forEach(tank::append);
        return result(tank);
    }

    private static Result result(LocalTank tank) {
        return tank.result(new CampaignId("c")).orElseThrow();
    }

    private static double mean(LocalTank tank) {
        assertThat(result(tank).failure()).isNull();
        return result(tank).values().get("mean").value();
    }
}
