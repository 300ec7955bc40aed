package org.outrider.web;

import com.vaadin.flow.router.Route;
import org.outrider.web.evacuation.EventServices;
import org.outrider.web.evacuation.OperateScreen;

/** A study during an event. */
@Route("studies/:study/operate")
public final class OperateView extends ModeView {
    public OperateView(Services services, EventServices events) {
        super(services, "Operate", study -> new OperateScreen(study, events));
    }
}
