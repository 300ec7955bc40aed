package org.outrider.study.accounts;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.springframework.security.core.token.Sha512DigestUtils;

/** Makes tokens and invitations. They are too long to guess, so a quick hash is enough to store them by. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String create() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static String hash(String secret) {
        return HexFormat.of().formatHex(Sha512DigestUtils.sha(secret.getBytes(StandardCharsets.UTF_8)), 0, 32);
    }
}
