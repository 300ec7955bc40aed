package org.outrider.study.accounts;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.security.core.token.Sha512DigestUtils;

/** Makes tokens and invitations. They are too long to guess, so a quick hash is enough to store them by. */
final class Secrets {
    private Secrets() {}

    static String create() {
        return IdsAndTimes.randomHex(20);
    }

    static String hash(String secret) {
        return HexFormat.of().formatHex(Sha512DigestUtils.sha(secret.getBytes(StandardCharsets.UTF_8)), 0, 32);
    }
}
