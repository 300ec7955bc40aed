package org.outrider.web.testing;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.Accounts;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.Passwords;
import org.outrider.study.accounts.Tokens;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Shares;

/** An account on an app in team mode, with a token. */
public record Member(TestApp app, Account account, String token) {
    public static final String PASSWORD = "correct horse battery";
    public static final int QUEUE = 6;

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static TestApp team;

    /** An app in team mode on loopback, on PostgreSQL if there is one. It is started on first use and kept. */
    public static synchronized TestApp team() {
        if (team == null) {
            team = TestApp.start(Stream.concat(
                            Postgres.settingIfAvailable().stream(),
                            Stream.of(
                                    "--outrider.admin-password=" + PASSWORD,
                                    "--outrider.team=true",
                                    "--outrider.jobs.queued-per-user=" + QUEUE,
                                    "--outrider.jobs.running-per-user=1",
                                    "--db-scheduler.threads=2"))
                    .toArray(String[]::new));
            Runtime.getRuntime().addShutdownHook(new Thread(team::close));
        }
        return team;
    }

    /** A new account on the shared app. */
    public static Member create() {
        return create(team(), "user" + COUNT.incrementAndGet());
    }

    public static Member create(TestApp app, String name) {
        Accounts accounts = app.bean(Accounts.class);
        Account account = administrator(app).get(() -> accounts.create(name, false));
        app.bean(Passwords.class).accept(administrator(app).get(() -> accounts.invite(account)), PASSWORD);
        return new Member(
                app,
                account,
                new Member(app, account, "").get(() -> app.bean(Tokens.class).create("Tests")));
    }

    /** The first one, with no token. */
    public static Member administrator(TestApp app) {
        return new Member(app, new Account("first", "admin", true), "");
    }

    public Client api() {
        return Client.of(app, token);
    }

    /** With a session in place of the token. */
    public Client browser() {
        Client client = Client.of(app, "");
        client.signIn(account.name(), PASSWORD);
        return client;
    }

    /** Calls services as this user. */
    public <T> T get(Supplier<T> call) {
        try (CurrentUser.Scope scope = app.bean(CurrentUser.class).actAs(account)) {
            return call.get();
        }
    }

    public void run(Runnable call) {
        get(() -> {
            call.run();
            return true;
        });
    }

    public void share(String studyId, Member with, Permission permission) {
        run(() -> app.bean(Shares.class).share(studyId, with.account(), permission));
    }
}
