package org.outrider.study.accounts;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.outrider.network.InputException;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Sets and checks passwords. People choose their own through an invitation, so nobody else ever knows one. */
@Service
public class Passwords {
    public static final int MIN_LENGTH = 12;
    public static final int INVITATION_DAYS = 7;

    /** All that bcrypt reads. */
    private static final int MAX_BYTES = 72;

    private static final String INVITED = " where invitation_hash = ? and invitation_expires_at > ? and not disabled";

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final CurrentUser user;
    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    private final String decoyHash = encoder.encode(Secrets.create());
    private final GuessLimiter throttle = new GuessLimiter(System::nanoTime);

    /** What a browser's session keeps. It lapses when the password changes or the account is disabled. */
    public record SignIn(String accountId, int generation) implements Serializable {}

    private record Stored(SignIn signIn, String hash) {}

    Passwords(JdbcClient database, TransactionTemplate transaction, CurrentUser user) {
        this.database = database;
        this.transaction = transaction;
        this.user = user;
    }

    /**
     * Empty if the name or the password is wrong, and takes as long either way.
     *
     * @param address where the attempt comes from
     * @throws ForbiddenException after too many failures, whatever the password
     */
    public Optional<SignIn> signIn(String name, String password, String address) {
        String plain = Accounts.normalised(name).orElse("");
        throttle.count(plain, address);
        Optional<Stored> stored = database.sql("select id, generation, password_hash from accounts"
                        + " where name = ? and password_hash is not null and not disabled")
                .param(plain)
                .query((row, number) -> new Stored(new SignIn(row.getString(1), row.getInt(2)), row.getString(3)))
                .optional();
        if (!fits(password)
                || !encoder.matches(password, stored.map(Stored::hash).orElse(decoyHash))) {
            return Optional.empty();
        }
        throttle.forgive(plain, address);
        return stored.map(Stored::signIn);
    }

    /** The account as it is now. Empty if the sign-in has lapsed. */
    public Optional<Account> findAccount(SignIn signIn) {
        return database.sql("select * from accounts where id = ? and generation = ? and not disabled")
                .params(signIn.accountId(), signIn.generation())
                .query(Accounts::read)
                .optional();
    }

    /** Changes the current user's password, and signs them out everywhere. */
    public void change(String current, String next) {
        String hash = hash(next);
        if (signIn(user.get().name(), current, user.get().id()).isEmpty()) {
            throw new InputException("That is not your current password.");
        }
        store(user.get().id(), hash);
    }

    public Optional<Account> findInvited(String code) {
        return database.sql("select * from accounts" + INVITED)
                .params(Secrets.hash(code), IdsAndTimes.now())
                .query(Accounts::read)
                .optional();
    }

    /** Uses up an invitation. It also revokes the account's tokens, in case the old password was stolen. */
    public void accept(String code, String password) {
        String hash = hash(password);
        transaction.executeWithoutResult(status -> {
            Optional<Account> account = findInvited(code);
            int used = database.sql("update accounts set invitation_hash = null" + INVITED)
                    .params(Secrets.hash(code), IdsAndTimes.now())
                    .update();
            String id = account.filter(found -> used > 0)
                    .orElseThrow(() -> new InputException(
                            "This link has been used, or is too old. Ask an administrator for a new one."))
                    .id();
            store(id, hash);
            database.sql("delete from tokens where account_id = ?").param(id).update();
        });
    }

    String invite(String accountId) {
        String code = Secrets.create();
        database.sql("update accounts set invitation_hash = ?, invitation_expires_at = ? where id = ?")
                .params(Secrets.hash(code), IdsAndTimes.now().plusDays(INVITATION_DAYS), accountId)
                .update();
        return code;
    }

    private void store(String accountId, String hash) {
        database.sql("update accounts set password_hash = ?, invitation_hash = null, generation = generation + 1"
                        + " where id = ?")
                .params(hash, accountId)
                .update();
    }

    private String hash(String password) {
        if (password.length() < MIN_LENGTH || !fits(password)) {
            throw new InputException("A password needs at least " + MIN_LENGTH + " characters, and at most " + MAX_BYTES
                    + " (fewer with accents or other scripts).");
        }
        return encoder.encode(password);
    }

    private static boolean fits(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES;
    }
}
