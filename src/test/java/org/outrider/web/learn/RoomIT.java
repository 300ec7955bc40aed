package org.outrider.web.learn;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.outrider.web.testing.Member;

class RoomIT extends LearnTest {
    private static final String NICKNAME = "=<i>Åsa</i>";

    /** Reads the QR code from the screen, as a camera would. */
    private String scan() throws Exception {
        Locator qr = page.locator(".join-card img[src]");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(qr.screenshot()));
        int width = image.getWidth();
        int height = image.getHeight();
        var pixels = new RGBLuminanceSource(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(pixels)))
                .getText();
    }

    private void join(String nickname) {
        field("Nickname").fill(nickname);
        press("Join");
    }

    @Test
    void anInstructorAndTwoPhonesPlayARound() throws Exception {
        Page projector = page;
        open("/learn/two-sensors");
        press("Open a room");
        press("Open the room");
        assertThat(page.locator(".join-card .warning")).containsText("Phones cannot use this address");
        String code = page.locator(".room-code").textContent();
        String link = scan();
        assertEquals(app.url("/join/" + code), link);
        click("What phones need");
        assertThat(page.getByText("--server.address=0.0.0.0")).isVisible();
        screenshot("room-empty");
        click("What phones need");

        Page first = newPhone();
        page = first;
        page.navigate(link);
        field("Nickname").waitFor();
        screenshot("phone-nickname");
        join(NICKNAME);
        awaitDiagram();
        tap(label("West bridge"));
        pick("East bridge");
        screenshot("phone-choosing");
        assertNothingSticksOutSideways();
        press("Hand in my plan");
        page.reload();
        assertThat(page.locator(".verdict")).hasText("Your plan is expected to save 4.32 minutes a trip.");
        assertThat(page.locator(".tile")).hasCount(2);
        assertThat(page.locator(".learn a:not(.leaflet-control *)")).hasCount(0);

        page = newPhone();
        page.navigate(app.url("/join"));
        field("Room code").fill("nonsense");
        press("Enter the room");
        assertThat(page.getByText("No room has this code").first()).isVisible();
        field("Room code").fill(code.toLowerCase(Locale.ROOT));
        press("Enter the room");
        join(NICKNAME.toUpperCase(Locale.ROOT));
        assertThat(page.getByText("Someone in this room has that nickname").first())
                .isVisible();
        join("Bo");
        pick("Ferry");
        pick("West bridge");
        press("Hand in my plan");
        Page second = page;

        page = projector;
        assertThat(page.locator(".board-head h2")).hasText("2 of 2 have handed in a plan");
        assertThat(page.locator(".leaderboard tbody .nicknames")).hasText(new String[] {NICKNAME, "Bo"});
        assertThat(label("West bridge")).containsText("Chosen by 2");
        assertThat(page.locator(".road-label.watched")).hasCount(0);
        screenshot("room-live");
        press("Reveal the best plan");
        assertThat(page.locator(".verdict")).containsText("Best plan: West bridge and East bridge. It takes 15.68");
        screenshot("room-revealed");
        Download results =
                page.waitForDownload(() -> page.getByText("Download results").click());
        List<String> rows = Files.readAllLines(results.path());
        assertTrue(
                rows.get(1).startsWith("1,'" + NICKNAME + ",West bridge and East bridge,15.68,0,0,20,"), rows.get(1));
        assertTrue(rows.get(2).startsWith("2,Bo,Ferry and West bridge,18.5,0,2.82,20,"), rows.get(2));

        assertThat(first.locator(".verdict")).hasText("You matched the optimiser.");
        page = second;
        assertThat(page.locator(".note.good")).hasText("Your plan is number 2 on the leaderboard.");
        page.setViewportSize(390, 1100);
        screenshot("phone-result");
        assertNothingSticksOutSideways();

        page = projector;
        press("Close the room");
        press("Delete");
        assertThat(first.getByText("This room has closed")).isVisible();
    }

    @Test
    void onAServerWithAccountsAStudentNeedsNoneAndCanOnlyPlay() throws Exception {
        app = Member.team();
        Page projector = page;
        page.navigate(app.url("/learn/gothenburg"));
        field("User name").fill(Member.create().account().name());
        field("Password").fill(Member.PASSWORD);
        press("Sign in");
        press("Open a room");
        press("Open the room");
        String code = page.locator(".room-code").textContent();

        page = newPhone();
        page.navigate(app.url("/join/" + code));
        join("Bo");
        awaitDiagram();
        tap(label("Tingstadstunneln"));
        assertThat(page.locator(".option[aria-pressed=true]"))
                .hasText("Tingstadstunneln70% open · 30% closed: 20 min lost");
        screenshot("phone-city");
        press("Hand in my plan");
        for (String path : List.of("/learn/rooms/" + code, "/learn/draw", "/studies")) {
            page.navigate(app.url(path));
            assertEquals("/login", path());
        }

        page = projector;
        assertThat(label("Tingstadstunneln")).containsText("Chosen by 1");
        press("Reveal the best plan");
        assertThat(page.locator(".road-label.watched")).hasText("Götaälvbron");
        screenshot("room-city");
        Download results =
                page.waitForDownload(() -> page.getByText("Download results").click());
        assertTrue(Files.readString(results.path()).contains("1,Bo,Tingstadstunneln,12.15"));
    }
}
