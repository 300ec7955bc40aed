package org.outrider.study.accounts;

import java.net.InetAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * The account that this thread is working for: that of the request, or of whoever started the job. In local mode it is
 * always the same one.
 */
@Service
public class CurrentUser {
    private static final ThreadLocal<@Nullable Account> ACTOR = new ThreadLocal<>();

    private final boolean teamMode;

    /** Gives the thread back to the account that it worked for before. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    /** A database with passwords stays in team mode, or a second server on loopback would open it with no sign-in. */
    CurrentUser(Environment settings, JdbcClient database) {
        Binder binder = Binder.get(settings);
        teamMode = binder.bind("outrider.team", Boolean.class).orElse(false)
                || !binder.bind("server.address", InetAddress.class)
                        .map(InetAddress::isLoopbackAddress)
                        .orElse(false)
                || database.sql("select count(*) from accounts where password_hash is not null")
                                .query(Integer.class)
                                .single()
                        > 0;
    }

    /** Whether people have to sign in. */
    public boolean isTeamMode() {
        return teamMode;
    }

    /** Empty for a visitor who has not signed in. */
    public Optional<Account> find() {
        return Optional.ofNullable(ACTOR.get()).or(() -> teamMode ? Optional.empty() : Optional.of(Account.FIRST));
    }

    public Account get() {
        return find().orElseThrow(() -> new ForbiddenException("You are signed out. Reload the page to sign in."));
    }

    /** Works for this account on this thread, until the scope is closed. */
    public Scope actAs(Account actor) {
        Account before = ACTOR.get();
        ACTOR.set(actor);
        return before == null ? ACTOR::remove : () -> ACTOR.set(before);
    }
}
