package org.towtank.drills;

import java.nio.file.Path;
import java.time.Duration;

/** One rehearsal. It prints what it does and what it finds. */
interface Drill {
    /** The longest that it may take. */
    Duration limit(boolean isShort);

    /**
     * @param folder empty, and deleted afterwards if the drill passes
     * @throws DrillFailure if anything was lost, or the failure could not be brought about
     */
    void run(Path folder, boolean isShort) throws Exception;
}
