package org.towtank.portal.access;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.towtank.schemas.RunTally;

/** Random secrets. With 256 bits there is nothing to guess, so a plain hash protects them. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String random() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static String hash(String secret) {
        return HexFormat.of().formatHex(RunTally.sha256().digest(secret.getBytes(StandardCharsets.UTF_8)));
    }
}
