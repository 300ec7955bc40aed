package org.outrider.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.RouterLink;
import jakarta.servlet.http.HttpServletResponse;
import org.outrider.web.ui.Ui;

/** Shown for any address that leads nowhere, such as that of a deleted study. */
@PageTitle("Not found · Outrider")
public final class NotFoundView extends Div implements HasErrorParameter<NotFoundException> {
    public NotFoundView(Services services) {
        addClassName("page");
        add(
                new TopBar(services),
                Ui.div(
                        "sheet",
                        new H1("There is nothing at this address"),
                        Ui.text("", "It may have been deleted, or the link may be incomplete."),
                        new RouterLink("See all studies", StudiesView.class)));
    }

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
        return HttpServletResponse.SC_NOT_FOUND;
    }
}
