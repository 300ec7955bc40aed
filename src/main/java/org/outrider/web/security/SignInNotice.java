package org.outrider.web.security;

import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.FirstStart;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.annotation.Profile;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Tells whoever starts a server in team mode how to get in. A worker's link would replace the server's. */
@Component
@Profile("!worker")
class SignInNotice {
    private static final Logger LOG = LoggerFactory.getLogger(SignInNotice.class);

    private final CurrentUser user;
    private final FirstStart firstStart;

    SignInNotice(CurrentUser user, FirstStart firstStart) {
        this.user = user;
        this.firstStart = firstStart;
    }

    @EventListener
    void onStart(ApplicationStartedEvent event) {
        if (user.isTeamMode()) {
            String port = event.getApplicationContext().getEnvironment().getProperty("local.server.port");
            LOG.info("Team mode is on: everyone signs in.");
            firstStart
                    .prepare()
                    .ifPresent(invitation -> LOG.warn(
                            "To choose the password of the account \"{}\", open this link, with the server's name for"
                                    + " localhost if need be: http://localhost:{}/{}/{}",
                            invitation.name(),
                            port,
                            WelcomeView.ROUTE,
                            invitation.code()));
        }
    }
}
