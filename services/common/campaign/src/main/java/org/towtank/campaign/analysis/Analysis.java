package org.towtank.campaign.analysis;

import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Refusal;

/**
 * The analysis of one kind of campaign: a pure function, with no clock, randomness, I/O or state. Name the class in
 * {@code META-INF/services}, and the services, {@code analyze} and the portal all find it.
 *
 * @param <R> what is kept of one run, so that its samples are read only once: a small record that survives JSON
 */
public interface Analysis<R> {

    Kind kind();

    Algorithm algorithm(Settings campaign);

    /** Throws a {@link Refusal} if an entry lacks a column. A file that is refused here is never stored. */
    void requireColumns(Columns columns);

    Class<R> reductionType();

    /** A {@link Refusal} leaves this run out, with a warning. */
    R reduce(Run run);

    /** A {@link Refusal} makes the result a failure. If any part is sound, report that and warn of the rest instead. */
    void conclude(Evidence<R> evidence, Findings findings);
}
