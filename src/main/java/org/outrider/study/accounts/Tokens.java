package org.outrider.study.accounts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.outrider.network.InputException;
import org.outrider.study.StoredNames;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The tokens with which scripts act for the current user. Only their hashes are stored. */
@Service
public class Tokens {
    private static final int MAX_TOKENS = 50;

    private final JdbcClient database;
    private final CurrentUser user;

    public record Token(String id, String name, Instant createdAt) {}

    Tokens(JdbcClient database, CurrentUser user) {
        this.database = database;
        this.user = user;
    }

    /** Returns the secret, which cannot be read again. */
    public String create(String name) {
        if (list().size() >= MAX_TOKENS) {
            throw new InputException("You have " + MAX_TOKENS + " tokens. Revoke one first.");
        }
        String secret = "outrider_" + Secrets.create();
        database.sql("insert into tokens (id, account_id, name, secret_hash, created_at) values (?, ?, ?, ?, ?)")
                .params(
                        Secrets.create(),
                        user.get().id(),
                        StoredNames.checked(name),
                        Secrets.hash(secret),
                        IdsAndTimes.now())
                .update();
        return secret;
    }

    /** The newest first. */
    public List<Token> list() {
        return database.sql("select id, name, created_at from tokens where account_id = ? order by created_at desc")
                .param(user.get().id())
                .query((row, number) ->
                        new Token(row.getString(1), row.getString(2), IdsAndTimes.instant(row, "created_at")))
                .list();
    }

    public void revoke(String id) {
        database.sql("delete from tokens where id = ? and account_id = ?")
                .params(id, user.get().id())
                .update();
    }

    public Optional<Account> findAccount(String secret) {
        return database.sql("select a.* from accounts a join tokens t on t.account_id = a.id"
                        + " where t.secret_hash = ? and not a.disabled")
                .param(Secrets.hash(secret))
                .query(Accounts::read)
                .optional();
    }
}
