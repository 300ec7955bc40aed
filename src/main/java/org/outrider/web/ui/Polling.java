package org.outrider.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls a view back a few times a second while it waits for a job. The job may be on another server, so asking the
 * database is the only way to hear from it.
 */
public final class Polling {
    private static final int INTERVAL_MILLIS = 250;
    private static final int QUEUED_MILLIS = 2000;

    private final Component view;
    private final Runnable poll;
    private @Nullable Registration listener;

    private record Wishes(Map<Polling, Integer> millis) {}

    public Polling(Component view, Runnable poll) {
        this.view = view;
        this.poll = poll;
        view.addDetachListener(detach -> setActive(false));
    }

    public void setActive(boolean active) {
        if (active && listener == null) {
            listener = ui().addPollListener(event -> poll.run());
        } else if (!active) {
            if (listener == null) {
                return;
            }
            listener.remove();
            listener = null;
        }
        askEvery(INTERVAL_MILLIS);
    }

    /** Asks less often while the job only stands in the queue, or a crowd's polls would slow the jobs ahead of it. */
    public void setQueued(boolean queued) {
        askEvery(queued ? QUEUED_MILLIS : INTERVAL_MILLIS);
    }

    /** A window has one interval for all its views, and the next view may start before the last one has stopped. */
    private void askEvery(int millis) {
        UI ui = ui();
        Wishes wishes = Objects.requireNonNullElseGet(
                ComponentUtil.getData(ui, Wishes.class), () -> new Wishes(new HashMap<>()));
        ComponentUtil.setData(ui, Wishes.class, wishes);
        wishes.millis().compute(this, (self, before) -> listener == null ? null : millis);
        ui.setPollInterval(
                wishes.millis().values().stream().min(Integer::compare).orElse(-1));
    }

    private UI ui() {
        return view.getUI().orElseGet(UI::getCurrent);
    }
}
