package org.outrider.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;

/** Leads to the study that was changed last, or on a first visit to one that is ready to run. */
@Route("")
public final class HomeView extends Div implements BeforeEnterObserver {
    private final Services services;

    public HomeView(Services services) {
        this.services = services;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        event.forwardTo(
                StudyView.class, StudyView.atLatestRun(services.starters().latestOrDefault(), services.runs()));
    }
}
