package org.outrider.web.security;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Set;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.FirstStart;
import org.outrider.web.ui.Ui;

/** The sign-in form, which the browser posts to Spring Security. */
@Route(SignInView.ROUTE)
@PageTitle("Sign in · Outrider")
public final class SignInView extends Div implements BeforeEnterObserver {
    static final String ROUTE = "login";
    static final String WRONG = "wrong";
    static final String LOCKED = "locked";
    static final String PASSWORD_SET = "password-set";

    private final CurrentUser user;
    private final FirstStart firstStart;

    public SignInView(CurrentUser user, FirstStart firstStart) {
        this.firstStart = firstStart;
        this.user = user;
        addClassName("door");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (!user.isTeamMode()) {
            event.forwardTo("");
            return;
        }
        Set<String> flags =
                event.getLocation().getQueryParameters().getParameters().keySet();
        Div card = Ui.div("door-card", Ui.span("brand", "Outrider"));
        if (!firstStart.isDone()) {
            card.add(
                    Ui.text(
                            "note warning",
                            "Nobody has a password yet. If you started this server, open the link in its log to choose the administrator’s."));
        } else if (flags.contains(WRONG)) {
            card.add(Ui.problem("The user name or the password is wrong."));
        } else if (flags.contains(LOCKED)) {
            card.add(Ui.problem("Too many wrong passwords. Try again in 15 minutes."));
        } else if (flags.contains(PASSWORD_SET)) {
            card.add(Ui.text("note good", "Your password is set. Sign in with it."));
        }
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle("Sign in");
        words.getForm().setUsername("User name");
        words.getForm().setSubmit("Sign in");
        LoginForm form = new LoginForm(words);
        form.setAction(ROUTE);
        form.setForgotPasswordButtonVisible(false);
        card.add(
                form,
                Ui.hint("No account, or a forgotten password? Your administrator can send you a link."),
                new Anchor("join", "Join a class with its code"));
        removeAll();
        add(card);
    }
}
