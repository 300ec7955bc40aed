package org.outrider.web;

import com.vaadin.flow.router.Route;
import org.outrider.web.evacuation.EventServices;
import org.outrider.web.evacuation.RehearseScreen;

/** A study played out on the map. */
@Route("studies/:study/rehearse")
public final class RehearseView extends ModeView {
    public RehearseView(Services services, EventServices events) {
        super(services, "Rehearse", study -> new RehearseScreen(study, events));
    }
}
