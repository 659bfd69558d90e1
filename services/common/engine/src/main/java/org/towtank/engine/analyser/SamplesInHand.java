package org.towtank.engine.analyser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.data.Samples;
import org.towtank.engine.journal.Recording;
import org.towtank.events.SampleBlock;
import org.towtank.numerics.Refusal;

/** Reads recordings, and holds those of one entry, so that the budget does not fetch a live run a second time. */
final class SamplesInHand {
    private final Archive archive;
    private final Map<String, Samples> held = new HashMap<>();
    private String entry = "";

    SamplesInHand(Archive archive) {
        this.archive = archive;
    }

    void turnTo(Entry next) {
        if (!next.name().equals(entry)) {
            held.clear();
            entry = next.name();
        }
    }

    Samples of(Recording recording) {
        return held.computeIfAbsent(recording.id(), id -> {
            List<SampleBlock> blocks = archive.blocks(recording);
            try {
                return recording.samples(blocks);
            } catch (Refusal refusal) {
                throw new IncompleteRecording(recording, refusal.reason());
            }
        });
    }
}
