package org.outrider.web.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;

/** A new, empty database in the PostgreSQL that scripts/with-postgres has started on loopback. */
public record Postgres(String name) {
    public static final String PORT_VARIABLE = "TEST_POSTGRES_PORT";

    public static boolean isAvailable() {
        return System.getenv(PORT_VARIABLE) != null;
    }

    public static Postgres create() {
        var created = new Postgres("test_" + UUID.randomUUID().toString().replace("-", ""));
        try (Connection connection = DriverManager.getConnection(new Postgres("postgres").jdbcUrl());
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + created.name());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return created;
    }

    /** A fresh database's setting if there is a PostgreSQL, and otherwise none. */
    public static List<String> settingIfAvailable() {
        return isAvailable() ? List.of(create().setting()) : List.of();
    }

    public String setting() {
        return "--spring.datasource.url=" + jdbcUrl();
    }

    /** As PostgreSQL's own programs take it. */
    public String uri() {
        return "postgresql://127.0.0.1:" + System.getenv(PORT_VARIABLE) + "/" + name + "?user=outrider";
    }

    private String jdbcUrl() {
        return "jdbc:" + uri();
    }
}
