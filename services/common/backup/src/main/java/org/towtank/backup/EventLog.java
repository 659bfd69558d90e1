package org.towtank.backup;

import java.io.IOException;

/** The log as backup and restore use it: in Kafka itself, or through the portal. Records travel as container files. */
public interface EventLog {
    /** Ends within which no journal event points beyond the samples or the results, even while they are being written. */
    Cut cut() throws IOException, InterruptedException;

    /** The records from one offset on: at least one, and fewer than asked for if they are large. */
    byte[] read(String topic, long from, long to) throws IOException, InterruptedException;

    /**
     * Holds the services back and makes the tanks. Refuses if the log holds data, unless from an unfinished restore of the
     * same backup.
     *
     * @return how far the topics go already
     */
    Cut beginRestore(String backup, Cut wanted) throws IOException, InterruptedException;

    /** Puts a tank's records at their offsets. Those that are there already must be the same. */
    void restore(String backup, byte[] file) throws IOException, InterruptedException;

    /** Adds the tokens and lets the services go on. That is one step, since the tokens may revoke the caller's own. */
    void finishRestore(String backup, byte[] tokens) throws IOException, InterruptedException;
}
