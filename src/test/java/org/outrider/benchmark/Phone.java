package org.outrider.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Conversation;

/** A student's page without the browser. */
final class Phone {
    private final Map<Integer, String> texts = new TreeMap<>();
    private final Set<Integer> clickable = new HashSet<>();
    private final Conversation page;
    private int field;

    /** The path starts with a slash. */
    Phone(Client client, String path) {
        page = new Conversation(client, path, this::apply);
    }

    /** Into the field that appeared last. */
    void type(String text) {
        page.send(Conversation.value(field, text), Conversation.event(field, "input", ""));
    }

    void press(String label) {
        int node = texts.entrySet().stream()
                .filter(text -> text.getValue().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No \"" + label + "\" among " + texts.values()))
                .getKey();
        while (!clickable.contains(node)) {
            node = page.parentOf(node);
        }
        page.click(node);
    }

    void poll() {
        page.poll();
    }

    boolean shows(String start) {
        return texts.values().stream().anyMatch(text -> text.startsWith(start));
    }

    private void apply(JsonNode change) {
        int node = change.required("node").asInt();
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
