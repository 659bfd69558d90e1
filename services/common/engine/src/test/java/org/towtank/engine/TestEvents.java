package org.towtank.engine;

import java.util.Arrays;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.events.CampaignDefined;
import org.towtank.events.Channel;
import org.towtank.events.EditMade;
import org.towtank.events.EditUndone;
import org.towtank.events.ReplayRequested;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.RunTally;
import org.towtank.schemas.SampleColumns;

/** Events of {@link MeanAnalysis} campaigns. JSON is written with single quotes. */
public final class TestEvents {
    private TestEvents() {}

    public static CampaignDefined defined(String campaign, String definition) {
        return new CampaignDefined(campaign, "mean", campaign, json(definition), "", 0L, null);
    }

    public static ReplayRequested replay(String campaign, String options) {
        return new ReplayRequested(campaign, json(options), "", 0L);
    }

    public static EditMade edit(String id, String target, String key, String value) {
        return new EditMade("c", id, target, key, value, "", "", 0L);
    }

    public static EditUndone undo(String id) {
        return new EditUndone("c", id, "", "", 0L);
    }

    public static List<SpecificRecord> run(String name, double force) {
        return recording(name, name, RunRole.RUN, "N", force, RunOutcome.COMPLETE);
    }

    /** Of campaign "c": opened, two blocks of a constant F, closed. */
    public static List<SpecificRecord> recording(
            String id, String name, RunRole role, String unit, double value, RunOutcome outcome) {
        List<Channel> channels =
                List.of(new Channel("F", unit, SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null));
        double[][] column = {new double[20]};
        Arrays.fill(column[0], value);
        var first = new SampleBlock("c", id, 0, 0L, 20, SampleColumns.pack(channels, column, 0, 20));
        var second = new SampleBlock("c", id, 1, 20L, 20, SampleColumns.pack(channels, column, 0, 20));
        var tally = new RunTally();
        tally.add(first);
        tally.add(second);
        return List.of(
                new RunOpened("c", id, role, json("{'name':'" + name + "'}"), channels, 10.0, 0L, 0L),
                first,
                second,
                tally.close("c", id, outcome, outcome == RunOutcome.COMPLETE ? "" : "overrun"));
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
