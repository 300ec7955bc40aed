package org.outrider.study.storage;

import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;

/** What every table has in common: its ids and its times. */
public final class IdsAndTimes {
    private static final SecureRandom RANDOM = new SecureRandom();

    private IdsAndTimes() {}

    /** Ids appear in URLs, so they are too long to guess. */
    public static String newId() {
        return randomHex(16);
    }

    public static String randomHex(int byteCount) {
        byte[] bytes = new byte[byteCount];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
