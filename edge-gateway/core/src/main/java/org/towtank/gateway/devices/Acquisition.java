package org.towtank.gateway.devices;

/**
 * One armed or running acquisition, used by one thread. The gateway polls it every few milliseconds, and closes it if no
 * row has come by the trigger's deadline.
 */
public interface Acquisition extends AutoCloseable {
    /** The rate that the card really took. */
    double rateHz();

    /**
     * Takes the rows that the card holds, oldest first and without holes. Never waits for more.
     *
     * @param columns {@code [channel][row]}, filled from row 0 in each channel's unit; its length bounds the read
     * @return the number of rows; 0 until the trigger has come
     * @throws Overrun if samples were lost. This and any other failure is thrown only once every row from before it has
     *     been returned.
     */
    int read(double[][] columns);

    /** Stops or disarms the card. Rows not yet read are dropped. */
    @Override
    void close();
}
