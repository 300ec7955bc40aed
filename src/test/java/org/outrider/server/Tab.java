package org.outrider.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Conversation;

/** A planner's tab without the browser. The server still builds the real pages. */
final class Tab {
    private static final Pattern GEOMETRY = Pattern.compile("networks/[\\w-]+/geometry\\?v=\\w+");

    private final Client browser;
    private final Map<String, Integer> nodeByText = new HashMap<>();
    private final Conversation page;
    private int pollMillis;

    /** Loads the app at its home page. */
    Tab(Client browser) {
        this.browser = browser;
        page = new Conversation(browser, "/", this::apply);
    }

    /** Of the map that has just been opened. */
    void fetchGeometry() {
        Matcher path = GEOMETRY.matcher(page.latest());
        assertTrue(path.find(), "The page shows no map");
        assertEquals(
                200, browser.get("/" + path.group(), "Accept-Encoding", "gzip").status());
    }

    void enter(String label, String value) {
        page.send(Conversation.value(find(label), value));
    }

    void press(String label) {
        page.click(page.parentOf(find(label)));
    }

    /** For as long as the server has told the page to. */
    void awaitNextPoll() throws InterruptedException {
        assertTrue(pollMillis > 0, "The page has stopped polling");
        Thread.sleep(pollMillis);
    }

    void poll() {
        page.poll();
    }

    /** Whether the last reply held this text. */
    boolean justShowed(String text) {
        return page.latest().contains(text);
    }

    private int find(String text) {
        assertTrue(nodeByText.containsKey(text), "The page has no " + text);
        return nodeByText.get(text);
    }

    private void apply(JsonNode change) {
        if (change.path("key").asText().equals("pollInterval")) {
            pollMillis = change.path("value").asInt();
        } else if (change.path("key").asText().matches("text|label")) {
            nodeByText.put(
                    change.path("value").asText(), change.required("node").asInt());
        }
    }
}
