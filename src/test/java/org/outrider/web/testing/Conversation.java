package org.outrider.web.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Vaadin's own requests for one page, without a browser, since a crowd of browsers would starve the server. */
public final class Conversation {
    private static final int UI = 1;

    private final Client client;
    private final Consumer<JsonNode> onChange;
    private final String address;
    private final String key;
    private final Map<Integer, Integer> parents = new HashMap<>();
    private int syncId;
    private int clientId;
    private String latest = "";

    /** Opens a path that starts with a slash, and passes on each change that the server makes to the page. */
    public Conversation(Client client, String path, Consumer<JsonNode> onChange) {
        this.client = client;
        this.onChange = onChange;
        String route = path.substring(1);
        assertEquals(200, client.get(path).status());
        JsonNode config =
                client.get("/?v-r=init&query=&location=" + route).json().required("appConfig");
        address = "/?v-r=uidl&v-uiId=" + config.required("v-uiId");
        key = config.required("uidl").required("Vaadin-Security-Key").asText();
        read(config.required("uidl"));
        send(event(
                UI,
                "ui-navigate",
                "\"route\": \"" + route
                        + "\", \"query\": \"\", \"appShellTitle\": \"\", \"historyState\": {}, \"trigger\": \"\""));
    }

    /** The data is the members of a JSON object. */
    public static String event(int node, String name, String data) {
        return "{\"type\": \"event\", \"node\": " + node + ", \"event\": \"" + name + "\", \"data\": {" + data + "}}";
    }

    /** The text must need no escaping in JSON. */
    public static String value(int node, String text) {
        return "{\"type\": \"mSync\", \"node\": " + node + ", \"feature\": 1, \"property\": \"value\", \"value\": \""
                + text + "\"}";
    }

    public void click(int node) {
        send(event(node, "click", "\"event.button\": 0, \"event.detail\": 1"));
    }

    public void poll() {
        send(event(UI, "ui-poll", ""));
    }

    public int parentOf(int node) {
        return parents.get(node);
    }

    /** The body of the last reply. */
    public String latest() {
        return latest;
    }

    public void send(String... calls) {
        Client.Reply reply = client.send(
                "POST",
                address,
                "{\"csrfToken\": \"" + key + "\", \"rpc\": [" + String.join(", ", calls) + "], \"syncId\": " + syncId
                        + ", \"clientId\": " + clientId + "}");
        assertEquals(200, reply.status());
        latest = reply.body();
        for (String trouble : List.of("appError", "sessionExpired", "vaadin-notification")) {
            assertFalse(latest.contains(trouble), latest);
        }
        read(Client.parse(latest.substring(latest.indexOf('['))).required(0));
    }

    private void read(JsonNode message) {
        syncId = message.required("syncId").asInt();
        clientId = message.required("clientId").asInt();
        for (JsonNode change : message.path("changes")) {
            int node = change.required("node").asInt();
            change.path("addNodes").forEach(child -> parents.put(child.asInt(), node));
            onChange.accept(change);
        }
    }
}
