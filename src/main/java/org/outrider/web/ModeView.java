package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.NotFoundException;
import java.util.function.Function;
import org.outrider.study.studies.Study;

/** A study's screen in a mode other than planning. */
abstract class ModeView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Services services;
    private final String mode;
    private final Function<Study, Component> screen;
    private String title = "Outrider";

    ModeView(Services services, String mode, Function<Study, Component> screen) {
        this.services = services;
        this.mode = mode;
        this.screen = screen;
        addClassName("page");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        event.getRouteParameters()
                .get("study")
                .flatMap(services.studies()::find)
                .ifPresentOrElse(this::show, () -> event.rerouteToError(NotFoundException.class));
    }

    private void show(Study study) {
        title = study.name() + " · " + mode;
        removeAll();
        add(
                new TopBar(services, new ModeTabs(study, services.runs(), getClass()), new H1(study.name())),
                screen.apply(study));
    }

    @Override
    public String getPageTitle() {
        return title;
    }
}
