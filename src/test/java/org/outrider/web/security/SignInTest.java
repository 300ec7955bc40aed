package org.outrider.web.security;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrider.web.testing.Member.PASSWORD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.network.InputException;
import org.outrider.study.accounts.Accounts;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.accounts.Passwords;
import org.outrider.study.accounts.Tokens;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.TestApp;
import org.springframework.jdbc.core.simple.JdbcClient;

class SignInTest {
    private static final String STUDIES = "/api/v1/studies";

    private final TestApp app = Member.team();
    private final Member admin = Member.administrator(app);
    private final Member member = Member.create();
    private final String name = member.account().name();
    private final Client visitor = Client.of(app, "");
    private final Accounts accounts = app.bean(Accounts.class);
    private final Passwords passwords = app.bean(Passwords.class);

    @Test
    void aVisitorGetsOnlyWhatAClassAndAHealthCheckNeed() {
        for (String page : List.of("/", "/studies", "/studies/abc", "/imports/abc", "/actuator/env")) {
            assertEquals(app.url("/login"), visitor.get(page).header("Location"), page);
        }
        for (String open : List.of("/assets/logo.svg", "/networks/example-gothenburg/geometry", "/actuator/health")) {
            assertEquals(200, visitor.get(open).status(), open);
        }
        assertEquals("", visitor.get("/join/abc").header("Location"));
        visitor.get(STUDIES).problem(401);
        Client.of(app, "outrider_wrong").get(STUDIES).problem(401);
    }

    @Test
    void signingInLeadsBackToThePageThatWasAskedFor() {
        visitor.get("/studies/abc", "Accept", "text/html");
        assertEquals(app.url("/studies/abc"), visitor.signIn(name, PASSWORD).header("Location"));
        assertTrue(isSignedIn(visitor));
        visitor.get(STUDIES).problem(401);
        visitor.send("POST", "/logout", "");
        assertFalse(isSignedIn(visitor));
    }

    @Test
    void afterFiveWrongPasswordsEvenTheRightOneIsRefused() {
        for (String guess : List.of("", "admin", "password", "x".repeat(500), PASSWORD + " ")) {
            assertTrue(visitor.signIn(name, guess).header("Location").endsWith("login?wrong"));
        }
        assertTrue(visitor.signIn(name, PASSWORD).header("Location").endsWith("login?locked"));
        assertFalse(isSignedIn(visitor));
        assertTrue(passwords.signIn(name, PASSWORD, "127.0.0.2").isPresent());
    }

    @Test
    void theDatabaseHoldsNoPasswordTokenOrInvitation() {
        String code = admin.get(() -> accounts.invite(member.account()));
        JdbcClient database = app.bean(JdbcClient.class);
        String stored = database.sql("select * from accounts").query().listOfRows() + " "
                + database.sql("select * from tokens").query().listOfRows();
        assertTrue(stored.contains("{bcrypt}"));
        List.of(PASSWORD, member.token().substring(9), code).forEach(secret -> assertFalse(stored.contains(secret)));
    }

    @Test
    void disablingAnAccountEndsItsSessionsAndTokensAtOnce() {
        Client browser = member.browser();
        assertTrue(isSignedIn(browser));
        admin.run(() -> accounts.setDisabled(member.account(), true));
        assertFalse(isSignedIn(browser));
        assertFalse(isSignedIn(member.browser()));
        member.api().get(STUDIES).problem(401);

        admin.run(() -> accounts.setDisabled(member.account(), false));
        assertTrue(member.api().get(STUDIES).json().isEmpty());
    }

    @Test
    void onlyItsOwnerRevokesAToken() {
        Tokens tokens = app.bean(Tokens.class);
        String id = member.get(tokens::list).get(0).id();
        admin.run(() -> tokens.revoke(id));
        assertEquals(200, member.api().get(STUDIES).status());
        member.run(() -> tokens.revoke(id));
        member.api().get(STUDIES).problem(401);
    }

    @Test
    void aNewPasswordNeedsTheOldOneAndSignsOutEverywhere() {
        Client browser = member.browser();
        assertThrows(InputException.class, () -> member.run(() -> passwords.change("wrong", "a long new password")));
        assertThrows(InputException.class, () -> member.run(() -> passwords.change(PASSWORD, "short")));
        assertTrue(isSignedIn(browser));
        member.run(() -> passwords.change(PASSWORD, "a long new password"));
        assertFalse(isSignedIn(browser));
        browser.signIn(name, "a long new password");
        assertTrue(isSignedIn(browser));
    }

    @Test
    void anInvitationWorksOnceAndNotWhenOld() {
        String code = admin.get(() -> accounts.invite(member.account()));
        passwords.accept(code, "a long new password");
        assertThrows(InputException.class, () -> passwords.accept(code, "someone else's password"));
        member.api().get(STUDIES).problem(401);

        String old = admin.get(() -> accounts.invite(member.account()));
        app.bean(JdbcClient.class)
                .sql(
                        "update accounts set invitation_expires_at = invitation_expires_at - interval '7' day where id = ?")
                .param(member.account().id())
                .update();
        assertThrows(InputException.class, () -> passwords.accept(old, "someone else's password"));
    }

    @Test
    void onlyAnAdministratorManagesAccountsAndNeverDisablesThemselves() {
        List<Runnable> actions = List.of(
                accounts::list,
                () -> accounts.create("another", true),
                () -> accounts.invite(admin.account()),
                () -> accounts.setDisabled(admin.account(), true),
                () -> accounts.setAdministrator(member.account(), true));
        actions.forEach(action -> assertThrows(ForbiddenException.class, () -> member.run(action)));
        assertThrows(ForbiddenException.class, () -> admin.run(() -> accounts.setDisabled(admin.account(), true)));
    }

    private static boolean isSignedIn(Client browser) {
        return !browser.get("/actuator/unknown").header("Location").contains("/login");
    }
}
