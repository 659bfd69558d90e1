package org.towtank.engine.analyser;

import java.util.List;
import java.util.Optional;
import org.towtank.campaign.result.Result;
import org.towtank.engine.jobs.ResultRef;
import org.towtank.engine.journal.Recording;
import org.towtank.events.RunReduced;
import org.towtank.events.SampleBlock;

/** What the journal points to: one tank's samples, results and cached reductions, in Kafka or in memory. */
public interface Archive {

    List<SampleBlock> blocks(Recording recording);

    Result result(ResultRef result);

    Optional<RunReduced> reduction(String key);

    void keep(RunReduced reduction);

    /** The archive could not be reached. This says nothing of the data, so it never becomes a failed result. */
    final class Unreachable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Unreachable(Throwable cause) {
            super(cause.getMessage(), cause);
        }
    }
}
