package org.towtank.portal.access;

import jakarta.inject.Singleton;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.NotFoundException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.events.TokenIssued;
import org.towtank.portal.actions.Tanks;
import org.towtank.schemas.TankId;

/** The tokens that the caller administers: those whose every tank has the caller as an admin. */
@Singleton
public class Tokens {
    private static final int ID_LENGTH = 12;
    private static final int MOST_DAYS = 36_500;

    private final Caller caller;
    private final Keyring keyring;
    private final Tanks tanks;

    /**
     * @param tank {@code *} for every tank
     * @param name the login; by default the role and the id
     * @param days until it expires; by default it never does
     */
    public record TokenRequest(
            @Nullable TankId tank,
            @Nullable String role,
            @Nullable String name,
            @Nullable Integer days) {}

    /** @param session whether this is a browser's login through the identity provider */
    public record Token(
            String id,
            String name,
            Map<String, String> roles,
            boolean session,
            String author,
            Instant created,
            @Nullable Instant expires) {}

    /** @param token the secret, which is shown this once */
    public record NewToken(String id, String name, String token) {}

    Tokens(Caller caller, Keyring keyring, Tanks tanks) {
        this.caller = caller;
        this.keyring = keyring;
        this.tanks = tanks;
    }

    public NewToken create(TokenRequest request) {
        TankId tank = request.tank();
        if (tank == null) {
            throw new KeyRefusal("tank", "is missing. Give a tank's id, or * for every tank.");
        }
        if (!caller.mayAdminister(tank)) {
            throw new ForbiddenException("Only an admin of tank " + tank + " can make its tokens.");
        }
        Role role = Role.named(String.valueOf(request.role()))
                .orElseThrow(() -> new KeyRefusal(
                        "role", "\"" + request.role() + "\" is no role. Give viewer, operator or admin."));
        Duration lifetime = lifetime(request.days());
        String typed = Caller.checkedName("name", request.name());
        if (!tank.equals(Identity.EVERY_TANK)) {
            tanks.ensure(tank);
        }
        String secret = Keyring.newSecret();
        String id = id(Secrets.hash(secret));
        String name = typed.isEmpty() ? role + "-" + id : typed;
        keyring.issue(secret, new Identity(Optional.of(name), Map.of(tank, role)), lifetime, caller.author(null));
        return new NewToken(id, name, secret);
    }

    public List<Token> list() {
        return administered().stream().map(Tokens::described).toList();
    }

    public void revoke(String id) {
        TokenIssued token = administered().stream()
                .filter(each -> id(each.getHash()).equals(id))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "None of the tokens that you administer has this id. \"towtank token list\" shows them."));
        keyring.revoke(token, caller.author(null));
    }

    private List<TokenIssued> administered() {
        return keyring.allValid().stream()
                .filter(token -> token.getParent() == null)
                .filter(token ->
                        token.getRoles().keySet().stream().map(TankId::new).allMatch(caller::mayAdminister))
                .toList();
    }

    private static @Nullable Duration lifetime(@Nullable Integer days) {
        if (days != null && (days < 1 || days > MOST_DAYS)) {
            throw new KeyRefusal("days", days + " is not from 1 to " + MOST_DAYS + ". Leave it out for no expiry.");
        }
        return days == null ? null : Duration.ofDays(days);
    }

    private static Token described(TokenIssued token) {
        Long expires = token.getExpiresAtEpochMillis();
        return new Token(
                id(token.getHash()),
                token.getName(),
                token.getRoles(),
                token.getSession(),
                token.getAuthor(),
                Instant.ofEpochMilli(token.getAtEpochMillis()),
                expires == null ? null : Instant.ofEpochMilli(expires));
    }

    private static String id(String hash) {
        return hash.substring(0, ID_LENGTH);
    }
}
