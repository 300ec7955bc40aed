package org.outrider.web.security;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import org.outrider.study.accounts.Passwords;
import org.outrider.web.ui.Ui;

/** Where an invitation leads: its holder chooses the account's password. */
@Route(WelcomeView.ROUTE + "/:code")
@PageTitle("Choose a password · Outrider")
public final class WelcomeView extends Div implements BeforeEnterObserver {
    static final String ROUTE = "welcome";

    private final Passwords passwords;

    public WelcomeView(Passwords passwords) {
        this.passwords = passwords;
        addClassName("door");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String code = event.getRouteParameters().get("code").orElseThrow();
        Div card = Ui.div("door-card", Ui.span("brand", "Outrider"), new H2("Choose a password"));
        passwords
                .findInvited(code)
                .ifPresentOrElse(
                        account -> card.add(
                                Ui.text("", "Your user name is “" + account.name() + "”."),
                                new PasswordForm(password -> passwords.accept(code, password))),
                        () -> card.add(
                                Ui.problem(
                                        "This link has been used, or is too old. Ask an administrator for a new one."),
                                new RouterLink("Sign in", SignInView.class)));
        removeAll();
        add(card);
    }
}
