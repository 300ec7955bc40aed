package org.outrider.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrider.web.testing.Client;

/** A browser tab without the browser: it sends Vaadin's own requests, so that the server builds the real pages. */
final class Tab {
    private static final int UI = 1;
    private static final Pattern GEOMETRY = Pattern.compile("networks/[\\w-]+/geometry\\?v=\\w+");

    private final Client browser;
    private final String address;
    private final String key;
    private final Map<String, Integer> nodeByText = new HashMap<>();
    private final Map<Integer, Integer> parents = new HashMap<>();
    private int syncId;
    private int clientId;
    private int pollMillis;
    private String latest = "";

    /** Loads the app at its home page. */
    Tab(Client browser) {
        this.browser = browser;
        assertEquals(200, browser.get("/").status());
        JsonNode config = browser.get("/?v-r=init&location=&query=").json().get("appConfig");
        address = "/?v-r=uidl&v-uiId=" + config.get("v-uiId");
        key = config.at("/uidl/Vaadin-Security-Key").asText();
        read(config.get("uidl"));
        send(event(
                UI,
                "ui-navigate",
                "\"route\": \"\", \"query\": \"\", \"appShellTitle\": \"\", \"historyState\": {}, \"trigger\": \"\""));
    }

    /** Of the map that has just been opened. */
    void fetchGeometry() {
        Matcher path = GEOMETRY.matcher(latest);
        assertTrue(path.find(), "The page shows no map");
        assertEquals(
                200, browser.get("/" + path.group(), "Accept-Encoding", "gzip").status());
    }

    void enter(String label, String value) {
        send("{\"type\": \"mSync\", \"node\": " + find(label) + ", \"feature\": 1, \"property\": \"value\","
                + " \"value\": \"" + value + "\"}");
    }

    void press(String label) {
        send(event(parents.get(find(label)), "click", "\"event.button\": 0, \"event.detail\": 1"));
    }

    /** For as long as the server has told the page to. */
    void awaitNextPoll() throws InterruptedException {
        assertTrue(pollMillis > 0, "The page has stopped polling");
        Thread.sleep(pollMillis);
    }

    void poll() {
        send(event(UI, "ui-poll", ""));
    }

    /** Whether the last reply held this text. */
    boolean justShowed(String text) {
        return latest.contains(text);
    }

    private int find(String text) {
        assertTrue(nodeByText.containsKey(text), "The page has no " + text);
        return nodeByText.get(text);
    }

    private static String event(int node, String name, String data) {
        return "{\"type\": \"event\", \"node\": " + node + ", \"event\": \"" + name + "\", \"data\": {" + data + "}}";
    }

    private void send(String call) {
        Client.Reply reply = browser.send(
                "POST",
                address,
                "{\"csrfToken\": \"" + key + "\", \"rpc\": [" + call + "], \"syncId\": " + syncId + ", \"clientId\": "
                        + clientId + "}");
        assertEquals(200, reply.status());
        latest = reply.body();
        for (String trouble : new String[] {"appError", "sessionExpired", "vaadin-notification"}) {
            assertFalse(latest.contains(trouble), latest);
        }
        read(Client.parse(latest.substring(latest.indexOf('['))).get(0));
    }

    private void read(JsonNode message) {
        syncId = message.required("syncId").asInt();
        clientId = message.required("clientId").asInt();
        for (JsonNode change : message.path("changes")) {
            int node = change.get("node").asInt();
            change.path("addNodes").forEach(child -> parents.put(child.asInt(), node));
            if (change.path("key").asText().equals("pollInterval")) {
                pollMillis = change.path("value").asInt();
            } else if (change.path("key").asText().matches("text|label")) {
                nodeByText.put(change.path("value").asText(), node);
            }
        }
    }
}
