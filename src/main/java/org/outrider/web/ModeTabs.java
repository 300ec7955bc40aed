package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLink;
import org.outrider.study.runs.Runs;
import org.outrider.study.studies.Study;

/** Moves between planning a study, using it during an event, and rehearsing it. */
final class ModeTabs extends Nav {
    ModeTabs(Study study, Runs runs, Class<? extends Component> current) {
        addClassName("modes");
        setAriaLabel("Mode");
        addTab("Plan", StudyView.class, StudyView.atLatestRun(study, runs), current);
        addTab("Operate", OperateView.class, StudyView.at(study.id()), current);
        addTab("Rehearse", RehearseView.class, StudyView.at(study.id()), current);
    }

    private void addTab(
            String name, Class<? extends Component> view, RouteParameters at, Class<? extends Component> current) {
        if (view.equals(current)) {
            Span here = new Span(name);
            here.getElement().setAttribute("aria-current", "page");
            add(here);
        } else {
            add(new RouterLink(name, view, at));
        }
    }
}
