package org.outrider.web.security;

import java.util.List;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.accounts.Passwords;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Checks the sign-in form. Being a bean, it also keeps Spring Boot from making up a user of its own. */
@Component
class PasswordSignIn implements AuthenticationManager {
    private final Passwords passwords;

    PasswordSignIn(Passwords passwords) {
        this.passwords = passwords;
    }

    @Override
    public Authentication authenticate(Authentication form) {
        String address = ((WebAuthenticationDetails) form.getDetails()).getRemoteAddress();
        try {
            return passwords
                    .signIn(form.getName(), String.valueOf(form.getCredentials()), address)
                    .map(signIn -> UsernamePasswordAuthenticationToken.authenticated(signIn, null, List.of()))
                    .orElseThrow(() -> new BadCredentialsException("Wrong user name or password"));
        } catch (ForbiddenException tooMany) {
            throw new LockedException("Too many wrong passwords", tooMany);
        }
    }
}
