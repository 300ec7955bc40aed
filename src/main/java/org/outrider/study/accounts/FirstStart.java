package org.outrider.study.accounts;

import java.util.Optional;
import org.outrider.network.InputException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Lets whoever starts the server in: as the first administrator, or again after a lost password. */
@Service
public class FirstStart {
    private final JdbcClient database;
    private final Passwords passwords;
    private final String adminPassword;
    private final String invitee;

    /** A code that sets the password of the named account. */
    public record Invitation(String name, String code) {}

    FirstStart(
            JdbcClient database,
            Passwords passwords,
            @Value("${outrider.admin-password}") String adminPassword,
            @Value("${outrider.invite}") String invitee) {
        this.database = database;
        this.passwords = passwords;
        this.adminPassword = adminPassword;
        this.invitee = invitee;
    }

    /** Whether anyone can sign in yet. */
    public boolean isDone() {
        return database.sql("select count(password_hash) from accounts")
                        .query(Integer.class)
                        .single()
                > 0;
    }

    /** Call once, on starting in team mode. Returns what the log has to show, if anything. */
    public Optional<Invitation> prepare() {
        if (isDone()) {
            return invitee.isBlank() ? Optional.empty() : Optional.of(invite(invitee));
        }
        Invitation first = invite(Account.FIRST.name());
        if (adminPassword.isEmpty()) {
            return Optional.of(first);
        }
        passwords.accept(first.code(), adminPassword);
        return Optional.empty();
    }

    private Invitation invite(String name) {
        Account account = database.sql("select * from accounts where name = ? and not disabled")
                .param(Accounts.normalised(name).orElse(""))
                .query(Accounts::read)
                .optional()
                .orElseThrow(() -> new InputException("outrider.invite: no active account is named " + name + "."));
        return new Invitation(account.name(), passwords.invite(account.id()));
    }
}
