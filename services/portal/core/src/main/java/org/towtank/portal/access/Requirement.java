package org.towtank.portal.access;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.schemas.TankId;

/** What a request demands of its caller. A route that is not provided for here is the cluster admin's alone. */
sealed interface Requirement {
    String LOGIN = "/login";
    String METRICS = "/q/metrics";
    Pattern HEALTH = Pattern.compile("/q/health(/(live|ready|started))?");
    Pattern OPEN_TO_READ = Pattern.compile("/login(/oidc|/callback)?|/favicon\\.ico|/(static|webjars)/.*");
    Pattern OF_ONE_TANK = Pattern.compile("(?:/api/v1)?/tanks/([a-z0-9_-]+)(?:/.*)?");
    Pattern TOKENS = Pattern.compile("/api/v1/tokens(/[^/]+)?");

    /** These show no tank's data, or keep to {@link Caller#visibleTanks()}. */
    Set<String> SPANNING = Set.of(
            "/",
            "/campaigns",
            "/compare",
            "/new",
            "/api/v1/campaigns",
            "/api/v1/campaign-schema",
            "/api/v1/comparison",
            "/api/v1/tanks",
            "/q/openapi",
            "/q/openapi.json",
            "/q/openapi.yaml");

    /** @param path as the router matches it */
    static Requirement of(String method, String path, boolean openMetrics) {
        boolean reads = isReading(method);
        if (reads
                ? OPEN_TO_READ.matcher(path).matches() || HEALTH.matcher(path).matches()
                : path.equals(LOGIN) || path.equals("/logout")) {
            return new None();
        }
        if (reads && path.equals(METRICS)) {
            return openMetrics ? new None() : new InTank(Role.VIEWER, Identity.EVERY_TANK);
        }
        Matcher tank = OF_ONE_TANK.matcher(path);
        if (tank.matches()) {
            return new InTank(reads ? Role.VIEWER : Role.OPERATOR, new TankId(tank.group(1)));
        }
        if (reads && SPANNING.contains(path.replaceFirst("(?<=.)/$", ""))) {
            return new InSomeTank(Role.VIEWER);
        }
        return TOKENS.matcher(path).matches()
                ? new InSomeTank(Role.ADMIN)
                : new InTank(Role.ADMIN, Identity.EVERY_TANK);
    }

    static boolean isReading(String method) {
        return method.equals("GET") || method.equals("HEAD");
    }

    boolean isMetBy(Identity identity);

    record None() implements Requirement {
        @Override
        public boolean isMetBy(Identity identity) {
            return true;
        }
    }

    record InTank(Role role, TankId tank) implements Requirement {
        @Override
        public boolean isMetBy(Identity identity) {
            return identity.has(role, tank);
        }

        @Override
        public String toString() {
            return "the role " + role + (tank.equals(Identity.EVERY_TANK) ? " in every tank (*)" : " in tank " + tank);
        }
    }

    record InSomeTank(Role role) implements Requirement {
        @Override
        public boolean isMetBy(Identity identity) {
            return identity.hasAnywhere(role);
        }

        @Override
        public String toString() {
            return "the role " + role + " in a tank";
        }
    }
}
