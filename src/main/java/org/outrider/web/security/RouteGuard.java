package org.outrider.web.security;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.util.Set;
import org.outrider.study.accounts.CurrentUser;
import org.springframework.stereotype.Component;

/** Sends visitors to sign in when they move within the app, which Spring Security does not see. */
@Component
class RouteGuard implements VaadinServiceInitListener {
    /** The first segments of the routes that need no account. A class room is joined by its code alone. */
    static final Set<String> OPEN = Set.of(SignInView.ROUTE, WelcomeView.ROUTE, "join");

    private final CurrentUser user;

    RouteGuard(CurrentUser user) {
        this.user = user;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource()
                .addUIInitListener(init -> init.getUI().addBeforeEnterListener(enter -> {
                    if (user.find().isEmpty()
                            && (enter.isErrorEvent()
                                    || !OPEN.contains(enter.getLocation().getFirstSegment()))) {
                        enter.forwardTo(SignInView.class);
                    }
                }));
    }
}
