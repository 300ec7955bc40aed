package org.outrider.web.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.network.InputException;

/** The addresses here are only text: nothing is sent to them. */
class PhoneAddressTest {
    private static String guess(String page, String serverAddress, String... machine) {
        return PhoneAddress.guess(page, serverAddress, () -> List.of(machine)).joinPage();
    }

    @Test
    void aServerOnTheNetworkThatIsOpenedAsLocalhostOffersItsNetworkAddress() {
        assertEquals("http://192.0.2.7:8080/join", guess("http://localhost:8080/", "0.0.0.0", "192.0.2.7"));
        assertEquals("http://192.0.2.7:8080/join", guess("http://[::1]:8080/", "::", "192.0.2.7"));
    }

    @Test
    void otherwiseTheInstructorsOwnAddressStands() {
        assertEquals("https://example.org/roads/join", guess("https://example.org/roads/", "0.0.0.0", "192.0.2.7"));
        assertEquals("http://127.0.0.1:8080/join", guess("http://127.0.0.1:8080/", "127.0.0.1", "192.0.2.7"));
        assertEquals("http://localhost:8080/join", guess("http://localhost:8080/", "0.0.0.0"));
    }

    @Test
    void aTypedAddressNeedsNoSchemeButMustBeOfAWebPage() {
        assertEquals(
                "http://example.org:81/join",
                PhoneAddress.parse(" example.org:81 ").joinPage());
        for (String typed : List.of("", "two words", "ftp://example.org", "mailto:", "example.org/?page=1")) {
            assertThrows(InputException.class, () -> PhoneAddress.parse(typed), typed);
        }
    }
}
