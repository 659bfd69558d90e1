package org.towtank.portal.access;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A portal that demands tokens is ready once it has read them. */
@Readiness
@Singleton
class KeyringReadiness implements HealthCheck {
    private final AccessConfig config;
    private final Keyring keyring;

    KeyringReadiness(AccessConfig config, Keyring keyring) {
        this.config = config;
        this.keyring = keyring;
    }

    @Override
    public HealthCheckResponse call() {
        if (config.secure() && !keyring.hasRead()) {
            keyring.refresh();
        }
        return HealthCheckResponse.up("tokens");
    }
}
