package org.outrider.web.learn;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.outrider.classroom.Sketch;

/** A drawing in the making, with the versions that undo goes back to. */
final class Draft {
    private static final int VERSIONS_KEPT = 100;

    private final Deque<Sketch> versions = new ArrayDeque<>(List.of(Sketch.EMPTY));
    private String name = "My exercise";

    Sketch sketch() {
        return versions.getLast();
    }

    void change(Sketch changed) {
        if (!changed.equals(sketch())) {
            versions.add(changed);
        }
        if (versions.size() > VERSIONS_KEPT) {
            versions.removeFirst();
        }
    }

    boolean canUndo() {
        return versions.size() > 1;
    }

    void undo() {
        if (canUndo()) {
            versions.removeLast();
        }
    }

    String name() {
        return name;
    }

    void rename(String value) {
        name = value;
    }
}
