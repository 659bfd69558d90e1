package org.towtank.wiring;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.kafka.common.errors.RetriableException;
import org.towtank.engine.analyser.Archive;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.numerics.Refusal;

/** The one list of faults that pass by themselves. Whatever is not on it would fail the same way again. */
public final class PassingFaults {
    private static final List<Class<? extends Throwable>> TYPES = List.of(
            RetriableException.class,
            IOException.class,
            java.util.concurrent.TimeoutException.class,
            io.smallrye.mutiny.TimeoutException.class,
            java.sql.SQLTransientException.class,
            InterruptedException.class);

    /**
     * PostgreSQL's states for a lost connection, a deadlock or serialisation failure, a standby that is not yet
     * promoted, a lack of disk or connections, and a server that is starting or stopping.
     */
    private static final Pattern SQL_STATES = Pattern.compile("08...|40001|40P01|25006|53...|57P0.");

    private PassingFaults() {}

    /** For a failure of Kafka's client or the database's. */
    public static boolean includes(Throwable failure) {
        for (Throwable cause = failure;
                cause != null && !(cause instanceof JacksonException);
                cause = cause.getCause()) {
            if (isListed(cause)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isListed(Throwable fault) {
        return TYPES.stream().anyMatch(type -> type.isInstance(fault))
                || (fault instanceof LogUnavailableException && fault.getCause() == null)
                || (fault instanceof SQLException sql
                        && SQL_STATES.matcher(String.valueOf(sql.getSQLState())).matches());
    }

    /** Reads from Kafka for an {@link Archive}: a passing fault is to be waited out, and any other fails the result. */
    public static <T> T reachingArchive(Supplier<T> read) {
        try {
            return read.get();
        } catch (LogUnavailableException e) {
            throw includes(e)
                    ? new Archive.Unreachable(e)
                    : Refusal.of("%s. Have the cluster's admin mend that, and replay.", e.getMessage());
        }
    }
}
