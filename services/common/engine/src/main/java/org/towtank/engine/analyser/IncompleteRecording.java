package org.towtank.engine.analyser;

import org.towtank.engine.journal.Recording;
import org.towtank.numerics.Refusal;

/** A recording's blocks are not all there. Unlike other refusals, this one may pass with no change to the journal. */
final class IncompleteRecording extends Refusal {
    private static final long serialVersionUID = 1L;

    final transient Recording recording;

    IncompleteRecording(Recording recording, String reason) {
        super(reason);
        this.recording = recording;
    }
}
