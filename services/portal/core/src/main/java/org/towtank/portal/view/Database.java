package org.towtank.portal.view;

import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.towtank.wiring.PassingFaults;

/** Runs Hibernate Reactive's work on its event loop for a caller that may block, and waits for it. */
@Singleton
public class Database {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final String CONNECTION_FAILURE = "08006";

    private final Mutiny.SessionFactory sessions;

    Database(Mutiny.SessionFactory sessions) {
        this.sessions = sessions;
    }

    public <T> T read(Function<Mutiny.StatelessSession, Uni<T>> query) {
        return await(() -> sessions.withStatelessSession(query));
    }

    public <T> T write(Function<Mutiny.StatelessSession, Uni<T>> change) {
        return await(() -> sessions.withStatelessTransaction(change));
    }

    private static <T> T await(Supplier<Uni<T>> work) {
        try {
            return VertxContextSupport.subscribeAndAwait(
                    () -> work.get().ifNoItem().after(PATIENCE).fail());
        } catch (Throwable failure) {
            throw PassingFaults.includes(inSqlTerms(failure)) ? new Unavailable(failure) : new Rejected(failure);
        }
    }

    /** The reactive client has exceptions of its own. Those without a state are of its connections and their pool. */
    private static Throwable inSqlTerms(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DatabaseException stated) {
                return new SQLException(stated.getMessage(), stated.getSqlState());
            }
            if (cause instanceof VertxException || cause instanceof NoStackTraceThrowable) {
                return new SQLException(cause.getMessage(), CONNECTION_FAILURE);
            }
        }
        return failure;
    }

    /** The database will not do this, however often it is asked. */
    public static final class Rejected extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Rejected(Throwable cause) {
            super("The database refused: " + cause, cause);
        }
    }

    /** The database is away for now. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(Throwable cause) {
            super("The database did not answer: " + cause, cause);
        }
    }
}
