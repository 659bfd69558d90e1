package org.towtank.engine.journal;

import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.events.CampaignDefined;
import org.towtank.events.SampleBlock;

/** One campaign file as events: its data files, and the definition that makes them count. */
public record Submission(CampaignDefined definition, List<DataFile> files) {

    public record DataFile(Recording recording, List<SampleBlock> blocks) {}

    /** The events that the campaign does not have yet, in the order to write them; none if nothing is new. */
    public List<SpecificRecord> eventsNewTo(Campaign stored) {
        List<SpecificRecord> events = new ArrayList<>();
        for (DataFile file : files) {
            if (!stored.recordings().containsKey(file.recording().id())) {
                events.add(file.recording().opened());
                events.addAll(file.blocks());
                events.add(file.recording().closed());
            }
        }
        if (!events.isEmpty() || !stored.after(definition).equals(stored)) {
            events.add(definition);
        }
        return events;
    }
}
