package org.towtank.portal.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.events.TokenIssued;
import org.towtank.events.TokenRevoked;

/**
 * The tokens and sessions, folded from the {@link AccessLog}. No replica answers from a reading older than the lease,
 * and every change waits the lease out before it returns. So a change that has returned holds in every replica.
 */
@Singleton
class Keyring {
    static final Duration SESSION_LIFETIME = Duration.ofHours(12);

    private static final Duration LEASE = Duration.ofMillis(250);
    private static final int SHORTEST_FIRST_TOKEN = 32;

    private final AccessLog log;
    private final Clock clock;
    private final Optional<String> firstAdmin;
    private final Map<String, TokenIssued> issued = new ConcurrentHashMap<>();
    private final Set<String> revoked = ConcurrentHashMap.newKeySet();
    private final ReentrantLock reading = new ReentrantLock();
    private volatile @Nullable Long readAtNanos;

    Keyring(AccessLog log, Clock clock, AccessConfig config) {
        this.log = log;
        this.clock = clock;
        firstAdmin = config.firstAdminToken().map(String::strip);
        if (firstAdmin.filter(token -> token.length() < SHORTEST_FIRST_TOKEN).isPresent()) {
            throw new IllegalStateException("TOWTANK_ACCESS_FIRST_ADMIN_TOKEN has fewer than " + SHORTEST_FIRST_TOKEN
                    + " characters. Make one with \"openssl rand -hex 32\".");
        }
    }

    static String newSecret() {
        return "twt_" + Secrets.random();
    }

    Optional<TokenIssued> valid(String secret) {
        refresh();
        return Optional.ofNullable(issued.get(Secrets.hash(secret))).filter(this::holds);
    }

    /** Oldest first. */
    List<TokenIssued> allValid() {
        refresh();
        return issued.values().stream()
                .filter(this::holds)
                .sorted(Comparator.comparing(TokenIssued::getAtEpochMillis))
                .toList();
    }

    void issue(String secret, Identity holder, @Nullable Duration lifetime, String author) {
        change(draft(secret, holder, lifetime, author).build());
    }

    /** Returns the session's secret. It ends early if its parent does. */
    String beginSession(Identity holder, @Nullable TokenIssued parent) {
        String secret = newSecret();
        change(draft(secret, holder, SESSION_LIFETIME, holder.login().orElseThrow())
                .setSession(true)
                .setParent(parent == null ? null : parent.getHash())
                .build());
        return secret;
    }

    void revoke(TokenIssued token, String author) {
        change(new TokenRevoked(token.getHash(), author, clock.millis()));
    }

    boolean hasRead() {
        return readAtNanos != null;
    }

    void refresh() {
        long asked = System.nanoTime();
        if (isFreshAt(asked)) {
            return;
        }
        try {
            if (!reading.tryLock(AccessLog.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new LogUnavailableException("Kafka does not deliver the tokens", null);
            }
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
        try {
            if (!isFreshAt(asked)) {
                long begun = System.nanoTime();
                log.readOn(this::apply);
                firstAdmin.ifPresent(this::enrol);
                readAtNanos = begun;
            }
        } finally {
            reading.unlock();
        }
    }

    private boolean isFreshAt(long nanos) {
        Long readAt = readAtNanos;
        return readAt != null && nanos - readAt < LEASE.toNanos();
    }

    private void enrol(String secret) {
        if (!issued.containsKey(Secrets.hash(secret))) {
            var admin = new Identity(Optional.of("admin"), Map.of(Identity.EVERY_TANK, Role.ADMIN));
            TokenIssued token = draft(secret, admin, null, "").build();
            log.append(token);
            apply(token);
        }
    }

    private void apply(SpecificRecord event) {
        if (event instanceof TokenIssued token && !isExpired(token)) {
            issued.putIfAbsent(token.getHash(), token);
        } else if (event instanceof TokenRevoked revocation) {
            revoked.add(revocation.getHash());
        }
    }

    private boolean holds(@Nullable TokenIssued token) {
        return token != null
                && !revoked.contains(token.getHash())
                && !isExpired(token)
                && (token.getParent() == null || holds(issued.get(token.getParent())));
    }

    private boolean isExpired(TokenIssued token) {
        return token.getExpiresAtEpochMillis() != null && token.getExpiresAtEpochMillis() <= clock.millis();
    }

    private TokenIssued.Builder draft(String secret, Identity holder, @Nullable Duration lifetime, String author) {
        Map<String, String> roles = new TreeMap<>();
        holder.roles().forEach((tank, role) -> roles.put(tank.value(), role.toString()));
        long now = clock.millis();
        return TokenIssued.newBuilder()
                .setHash(Secrets.hash(secret))
                .setName(holder.login().orElseThrow())
                .setRoles(roles)
                .setSession(false)
                .setExpiresAtEpochMillis(lifetime == null ? null : now + lifetime.toMillis())
                .setAuthor(author)
                .setAtEpochMillis(now);
    }

    private void change(SpecificRecord event) {
        refresh();
        log.append(event);
        try {
            Thread.sleep(LEASE.toMillis());
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static LogUnavailableException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new LogUnavailableException("Interrupted while waiting for the tokens", cause);
    }
}
