package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.time.Duration;

/** Calls a view back at a steady pace while it is on the screen. Rooms are in the database, so any server can answer. */
final class Refresher {
    private Refresher() {}

    static void attachTo(Component view, Duration interval, Runnable refresh) {
        view.addAttachListener(attach -> {
            UI ui = attach.getUI();
            ui.setPollInterval((int) interval.toMillis());
            Registration polls = ui.addPollListener(poll -> refresh.run());
            view.addDetachListener(detach -> {
                polls.remove();
                ui.setPollInterval(-1);
                detach.unregisterListener();
            });
        });
    }
}
