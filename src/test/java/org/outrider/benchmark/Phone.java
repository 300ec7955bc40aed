package org.outrider.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.outrider.web.testing.Client;

/** A page that speaks Vaadin's protocol without a browser, since sixty browsers would starve the server under test. */
final class Phone {
    private static final int BODY = 1;

    private final Client client;
    private final String address;
    private final String csrfToken;
    private final Map<Integer, String> texts = new TreeMap<>();
    private final Map<Integer, Integer> parents = new HashMap<>();
    private final Set<Integer> clickable = new HashSet<>();
    private int field;
    private int syncId;
    private int clientId;

    /** The path starts with a slash. */
    Phone(Client client, String path) {
        this.client = client;
        client.get(path);
        JsonNode config = client.get("/?v-r=init&query=&location=" + path.substring(1))
                .json()
                .required("appConfig");
        address = "/?v-r=uidl&v-uiId=" + config.required("v-uiId").asInt();
        csrfToken = config.required("uidl").required("Vaadin-Security-Key").asText();
        ObjectNode navigate = event(BODY, "ui-navigate");
        navigate.withObjectProperty("data")
                .put("route", path)
                .put("query", "")
                .put("appShellTitle", "")
                .put("trigger", "")
                .putNull("historyState");
        send(navigate);
    }

    /** Into the field that appeared last. */
    void type(String text) {
        send(
                JsonNodeFactory.instance
                        .objectNode()
                        .put("type", "mSync")
                        .put("node", field)
                        .put("feature", 1)
                        .put("property", "value")
                        .put("value", text),
                event(field, "input"));
    }

    void press(String label) {
        int node = texts.entrySet().stream()
                .filter(text -> text.getValue().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No \"" + label + "\" among " + texts.values()))
                .getKey();
        while (!clickable.contains(node)) {
            node = parents.get(node);
        }
        ObjectNode click = event(node, "click");
        ObjectNode data = click.withObjectProperty("data");
        Set.of("shiftKey", "metaKey", "ctrlKey", "altKey").forEach(key -> data.put("event." + key, false));
        Set.of("detail", "button", "clientX", "clientY", "screenX", "screenY")
                .forEach(key -> data.put("event." + key, 0));
        send(click);
    }

    void poll() {
        send(event(BODY, "ui-poll"));
    }

    boolean shows(String start) {
        return texts.values().stream().anyMatch(text -> text.startsWith(start));
    }

    private static ObjectNode event(int node, String name) {
        ObjectNode event = JsonNodeFactory.instance.objectNode();
        event.put("type", "event").put("node", node).put("event", name).putObject("data");
        return event;
    }

    private void send(ObjectNode... calls) {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        ArrayNode rpc = request.put("csrfToken", csrfToken)
                .put("syncId", syncId)
                .put("clientId", clientId)
                .putArray("rpc");
        for (ObjectNode call : calls) {
            rpc.add(call);
        }
        String body = client.send("POST", address, request.toString()).body();
        JsonNode reply = Client.parse(body.substring(body.indexOf('['))).required(0);
        syncId = reply.required("syncId").asInt();
        clientId = reply.required("clientId").asInt();
        reply.path("changes").forEach(this::apply);
    }

    private void apply(JsonNode change) {
        int node = change.required("node").asInt();
        change.path("addNodes").forEach(child -> parents.put(child.asInt(), node));
        String key = change.path("key").asText();
        if (change.required("type").asText().equals("detach")) {
            texts.remove(node);
        } else if (key.equals("text")) {
            texts.put(node, change.path("value").asText());
        } else if (key.equals("click")) {
            clickable.add(node);
        } else if (key.equals("tag") && change.path("value").asText().equals("vaadin-text-field")) {
            field = node;
        }
    }
}
