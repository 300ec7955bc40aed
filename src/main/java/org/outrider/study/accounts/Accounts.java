package org.outrider.study.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outrider.network.InputException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The list of accounts. Everyone signed in may read its names, and administrators change it. */
@Service
public class Accounts {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,59}");

    private final JdbcClient database;
    private final CurrentUser user;
    private final Passwords passwords;

    /** An account as an administrator sees it. */
    public record Entry(Account account, boolean disabled, boolean hasPassword) {}

    Accounts(JdbcClient database, CurrentUser user, Passwords passwords) {
        this.database = database;
        this.user = user;
        this.passwords = passwords;
    }

    /** The form in which a name is stored. Empty if no account could have it. */
    static Optional<String> normalised(String name) {
        return Optional.of(name.strip().toLowerCase(Locale.ROOT)).filter(NAME.asMatchPredicate());
    }

    static Account read(ResultSet row, int number) throws SQLException {
        return new Account(row.getString("id"), row.getString("name"), row.getBoolean("administrator"));
    }

    /** Those that are not disabled, by name. */
    public List<Account> listActive() {
        user.get();
        return database.sql("select * from accounts where not disabled order by name")
                .query(Accounts::read)
                .list();
    }

    public List<Entry> list() {
        requireAdministrator();
        return database.sql("select * from accounts order by name")
                .query((row, number) -> new Entry(
                        read(row, number), row.getBoolean("disabled"), row.getString("password_hash") != null))
                .list();
    }

    /** Nobody can sign in to the new account until they have accepted an {@link #invite}. */
    public Account create(String name, boolean administrator) {
        requireAdministrator();
        var account = new Account(
                Secrets.create(),
                normalised(name)
                        .orElseThrow(() -> new InputException("A user name has up to 60 letters, digits and . _ @ + -"
                                + " and starts with a letter or a digit.")),
                administrator);
        try {
            database.sql("insert into accounts (id, name, administrator) values (?, ?, ?)")
                    .params(account.id(), account.name(), administrator)
                    .update();
        } catch (DuplicateKeyException e) {
            throw new InputException("There is already an account named " + account.name() + ".", e);
        }
        return account;
    }

    /** Returns a code with which the account's password can be set once. It replaces any earlier code. */
    public String invite(Account account) {
        requireAdministrator();
        return passwords.invite(account.id());
    }

    /** A disabled account is signed out, and its tokens and invitation are refused. Its studies stay shared. */
    public void setDisabled(Account account, boolean disabled) {
        requireAnother(account);
        database.sql("update accounts set disabled = ?, generation = generation + 1 where id = ?")
                .params(disabled, account.id())
                .update();
    }

    public void setAdministrator(Account account, boolean administrator) {
        requireAnother(account);
        database.sql("update accounts set administrator = ? where id = ?")
                .params(administrator, account.id())
                .update();
    }

    /** So that an administrator always remains. */
    private void requireAnother(Account account) {
        requireAdministrator();
        if (account.id().equals(user.get().id())) {
            throw new ForbiddenException("Only another administrator can do that to your account.");
        }
    }

    private void requireAdministrator() {
        if (!user.get().administrator()) {
            throw new ForbiddenException("Only an administrator can manage accounts.");
        }
    }
}
