package org.towtank.schemas;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOutcome;
import org.towtank.events.SampleBlock;

/** The counts and checksum of one run's blocks. Its writer closes the run with it, and readers check it by it. */
public final class RunTally {
    private final MessageDigest digest = sha256();
    private int blocks;
    private long rows;

    /** Blocks must be added in sequence, once each. */
    public void add(SampleBlock block) {
        // Hashing every sample would take longer than analysing it. Two unrelated CRCs miss one change in 2^64.
        var castagnoli = new CRC32C();
        var ieee = new CRC32();
        castagnoli.update(block.getColumns().duplicate());
        ieee.update(block.getColumns().duplicate());
        digest.update(ByteBuffer.allocate(Long.BYTES)
                .putInt((int) castagnoli.getValue())
                .putInt((int) ieee.getValue())
                .flip());
        blocks++;
        rows += block.getRows();
    }

    public int blocks() {
        return blocks;
    }

    public long rows() {
        return rows;
    }

    /** Ends the tally. */
    public RunClosed close(String campaign, String run, RunOutcome outcome, String reason) {
        return new RunClosed(campaign, run, outcome, reason, blocks, rows, checksum(), 0L);
    }

    /** Ends the tally, and says whether it saw just what the run's writer did. */
    public boolean matches(RunClosed closed) {
        return blocks == closed.getBlocks()
                && rows == closed.getRows()
                && checksum().equals(closed.getChecksum());
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private String checksum() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
