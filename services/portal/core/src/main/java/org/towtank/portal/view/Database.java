package org.towtank.portal.view;

import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** Runs Hibernate Reactive's work on its event loop for a caller that may block, and waits for it. */
@Singleton
public class Database {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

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
            throw new Unavailable(failure);
        }
    }

    /** The database did not answer or did not accept. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(Throwable cause) {
            super("The database did not answer: " + cause, cause);
        }
    }
}
