package org.towtank.portal.access;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.portal.actions.Tanks;
import org.towtank.schemas.TankId;

/** Who is making this request. */
@RequestScoped
public class Caller {
    private static final int LONGEST_NAME = 200;

    private final Tanks tanks;
    private final Identity identity;

    Caller(Tanks tanks, CurrentVertxRequest request) {
        this.tanks = tanks;
        identity = Doorkeeper.admitted(request.getCurrent());
    }

    /** Empty where the portal demands no login. */
    public Optional<String> login() {
        return identity.login();
    }

    public boolean mayOperate(TankId tank) {
        return identity.has(Role.OPERATOR, tank);
    }

    /** The name to record with a change: the login or, where there is none, the name that was typed. May be empty. */
    public String author(@Nullable String typed) {
        return login().orElseGet(() -> checkedName("author", typed));
    }

    /** Whatever spans tanks must keep to these. */
    public List<TankId> visibleTanks() {
        return tanks.all().stream()
                .filter(tank -> identity.has(Role.VIEWER, tank))
                .toList();
    }

    boolean mayAdminister(TankId tank) {
        return identity.has(Role.ADMIN, tank);
    }

    static String checkedName(String key, @Nullable String typed) {
        String name = typed == null ? "" : typed.strip();
        if (name.length() > LONGEST_NAME) {
            throw new KeyRefusal(
                    key, "the name has " + name.length() + " characters. Keep it to " + LONGEST_NAME + ".");
        }
        return name;
    }
}
