package org.outrider.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;

/**
 * Calls a view back a few times a second while it waits for a job. The job may be on another server, so asking the
 * database is the only way to hear from it.
 */
public final class Polling {
    private static final int INTERVAL_MILLIS = 250;

    private final Component view;
    private final Runnable poll;
    private @Nullable Registration listener;

    public Polling(Component view, Runnable poll) {
        this.view = view;
        this.poll = poll;
        view.addDetachListener(detach -> setActive(false));
    }

    public void setActive(boolean active) {
        UI ui = view.getUI().orElseGet(UI::getCurrent);
        if (active && listener == null) {
            listener = ui.addPollListener(event -> poll.run());
            count(ui, 1);
        } else if (!active && listener != null) {
            listener.remove();
            listener = null;
            count(ui, -1);
        }
    }

    /** The next view may start polling before the last one has stopped. */
    private static void count(UI ui, int change) {
        int active = change + (ComponentUtil.getData(ui, "pollers") instanceof Integer before ? before : 0);
        ComponentUtil.setData(ui, "pollers", active);
        ui.setPollInterval(active > 0 ? INTERVAL_MILLIS : -1);
    }
}
