package org.outrider.web.security;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.outrider.web.testing.Member.PASSWORD;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrider.classroom.room.Rooms;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.Samples;

class TeamIT extends BrowserTest {
    @BeforeEach
    void useTheTeamServer() {
        app = Member.team();
    }

    @Test
    void anAdministratorInvitesSomeoneWhoThenMakesAToken() {
        page.navigate(app.url("/studies"));
        signIn("admin", "not the password");
        assertThat(page.getByText("The user name or the password is wrong.")).isVisible();
        screenshot("team-sign-in");
        signIn("admin", PASSWORD);
        pick("admin", "Accounts…");
        enter("User name", "Newcomer");
        button("Add account").click();
        String link = page.locator(".secret").textContent();
        screenshot("team-accounts");
        button("Close").click();
        pick("admin", "Sign out");
        page.waitForURL("**/login");

        page.navigate(link);
        enter("New password", "my very own password");
        enter("New password again", "my very own password");
        screenshot("team-welcome");
        button("Set password").click();
        page.waitForURL("**/login?password-set");
        signIn("newcomer", "my very own password");
        awaitMap();
        pick("newcomer", "API tokens…");
        enter("What it is for", "Nightly script");
        button("Make token").click();
        Client api = Client.of(app, page.locator(".secret").textContent());
        screenshot("team-tokens");
        assertEquals(1, api.get("/api/v1/studies").json().size());
    }

    @Test
    void aStudysPagesOpenOnlyOnceItIsSharedAndThenReadOnly() {
        Member owner = Member.create();
        Member other = Member.create();
        String id = owner.api().createStudy(Samples.NETWORK_2, Samples.QUICK);
        String runId = owner.api().awaitEnd(owner.api().startRun(id)).get("id").asText();
        String importId =
                owner.api().importFile("bridge.csv", Samples.BRIDGE).get("id").asText();
        String study = "/studies/" + id;
        String run = study + "/runs/" + runId;

        // The sign-in page is open to anyone, so try moving on from it without a request that Spring Security sees.
        page.navigate(app.url("/login"));
        button("Sign in").waitFor();
        page.waitForResponse(
                response -> String.valueOf(response.request().postData()).contains(runId),
                () -> page.evaluate(
                        "href => document.body.appendChild(Object.assign(document.createElement('a'), {href})).click()",
                        run));
        awaitServer();
        assertEquals("/login", path());
        signIn(other.account().name(), PASSWORD);
        awaitMap();
        for (String path : List.of(
                study,
                run,
                run + "/briefing",
                study + "/compare/" + runId + "/" + runId,
                study + "/operate",
                study + "/rehearse",
                "/learn" + study,
                "/imports/" + importId)) {
            page.navigate(app.url(path));
            assertThat(page.getByText("There is nothing at this address")).isVisible();
        }

        Page reader = page;
        page = newWindow(1366, 768);
        page.navigate(app.url(run));
        signIn(owner.account().name(), PASSWORD);
        button("Export study").click();
        String export = (String) page.locator("a:text-is('Link table')").evaluate("link => link.href");
        assertEquals(200, page.request().get(export).status());
        assertEquals(4, reader.request().get(export).status() / 100);
        button("Close").click();
        button("Share study").click();
        field("With").first().fill(other.account().name());
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions()
                                .setName(other.account().name())
                                .setExact(true))
                .click();
        button("Share").click();
        assertThat(button("Stop sharing")).isVisible();
        screenshot("team-share");

        page = reader;
        page.navigate(app.url(run));
        awaitMap();
        assertThat(page.getByText("Read-only, from " + owner.account().name())).isVisible();
        assertThat(button("Delete study")).hasCount(0);
        button("Find the best plan").click();
        assertThat(page.getByText("This study is shared with you read-only")).isVisible();
        screenshot("team-read-only");
        assertEquals(1, owner.api().get("/api/v1" + study + "/runs").json().size());
    }

    @Test
    void aRoomOpensByItsCodeAloneAndOnlyItsInstructorRunsIt() {
        Member instructor = Member.create();
        page.navigate(app.url("/learn/draw"));
        assertEquals("/login", path());
        signIn(instructor.account().name(), PASSWORD);
        page.waitForURL("**/learn/draw");
        page.navigate(app.url("/learn/gothenburg"));
        press("Open a room");
        press("Open the room");
        String code = page.locator(".room-code").textContent();
        Page projector = page;

        page = newWindow(390, 760);
        page.navigate(app.url("/learn/rooms/" + code));
        click("Join a class with its code");
        field("Room code").fill(code);
        press("Enter the room");
        field("Nickname").fill("Student");
        press("Join");
        awaitMap();
        page.locator(".option").first().click();
        press("Hand in my plan");
        assertThat(projector.locator(".leaderboard tbody .nicknames")).hasText("Student");
        screenshot("team-student");

        Member other = Member.create();
        page.navigate(app.url("/learn/rooms/" + code));
        signIn(other.account().name(), PASSWORD);
        page.waitForURL("**/join/" + code);
        Rooms rooms = app.bean(Rooms.class);
        List<Runnable> controls = List.of(
                () -> rooms.leaderboard(code),
                () -> rooms.reveal(code),
                () -> rooms.remove(code, "Student"),
                () -> rooms.close(code));
        controls.forEach(control -> assertThrows(ForbiddenException.class, () -> other.run(control)));
    }

    private void signIn(String name, String password) {
        page.locator("input[name=username]").fill(name);
        page.locator("input[name=password]").fill(password);
        button("Sign in").click();
    }

    private void pick(String name, String item) {
        button(name).click();
        page.getByText(item, new Page.GetByTextOptions().setExact(true)).click();
    }
}
