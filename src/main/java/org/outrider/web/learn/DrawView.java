package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;

/** Draw your own: an editor of small networks. The draft lasts as long as the session, and saving makes a study of it. */
@Route("learn/draw")
@PageTitle("Draw your own · Outrider")
public final class DrawView extends Div implements BeforeEnterObserver {
    private final TeachingServices teaching;

    public DrawView(TeachingServices teaching) {
        this.teaching = teaching;
        setSizeFull();
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {

        VaadinSession session = VaadinSession.getCurrent();
        if (session.getAttribute(Draft.class) == null) {
            session.setAttribute(Draft.class, new Draft());
        }
        removeAll();
        add(new DrawPage(session.getAttribute(Draft.class), teaching));
    }
}
