package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.CampaignDefined;
import org.towtank.events.Channel;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.RunTally;
import org.towtank.schemas.SampleColumns;
import org.towtank.schemas.TankId;

class LateBlockIT {
    private static final String TANK = "late-block";
    private static final String CAMPAIGN = "/tanks/" + TANK + "/campaigns/c";

    private final RunningSystem system = RunningSystem.shared();

    @Test
    void aBlockThatComesAfterItsRunClosedBringsANewResultByItself() {
        List<Channel> channels = Stream.of("speed", "resistance")
                .map(name -> new Channel(name, "", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null))
                .toList();
        double[][] columns = {new double[100], new double[100]};
        Arrays.fill(columns[0], 1.2);
        Arrays.fill(columns[1], 12.16);
        var first = new SampleBlock("c", "r", 0, 0L, 100, SampleColumns.pack(channels, columns, 0, 100));
        var second = new SampleBlock("c", "r", 1, 100L, 100, SampleColumns.pack(channels, columns, 0, 100));
        var tally = new RunTally();
        List.of(first, second).forEach(tally::add);
        String keys = """
                {"model":{"length":4.5,"wettedArea":4},"water":{"temperature":15},"options":{"methods":["ittc57"]},
                 "ship":{"scale":25},"points":[{"speed":1,"resistance":8.619},{"speed":1.45,"resistance":17.623}]}""";

        try (var topics = new TankTopics(system.kafka());
                var writer = new EventWriter(system.kafka())) {
            topics.create(new TankId(TANK));
            long closed = writer.publish(
                    new TankId(TANK),
                    List.of(
                            new CampaignDefined("c", "resistance", "c", keys, "", 0L, null),
                            new RunOpened("c", "r", RunRole.RUN, "{}", channels, 10.0, 0L, 0L),
                            second,
                            tally.close("c", "r", RunOutcome.COMPLETE, "")));
            Result without = system.api()
                    .await(Json.object().put("tank", TANK).put("campaign", "c").put("position", closed));
            writer.publish(new TankId(TANK), List.of(first));
            Result with = Eventually.until(
                    () -> Result.fromJson(system.api().get(CAMPAIGN + "/result").toString()),
                    newest -> !newest.id().equals(without.id()));

            assertThat(without.warnings()).extracting(Warning::code).contains("run-unusable");
            assertThat(without.rows("points")).hasSize(2);
            assertThat(with.warnings()).extracting(Warning::code).doesNotContain("run-unusable");
            assertThat(with.rows("points")).hasSize(3);
            assertThat(system.api()
                            .get(CAMPAIGN + "/recordings/r/trace")
                            .at("/time/0")
                            .asDouble(-1))
                    .isZero();
        }
    }
}
