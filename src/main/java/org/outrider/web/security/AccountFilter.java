package org.outrider.web.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Looks the account up afresh for every request, so that disabling it or revoking a token works at once. */
final class AccountFilter extends OncePerRequestFilter {
    private final CurrentUser user;
    private final Function<HttpServletRequest, Optional<Account>> findAccount;

    AccountFilter(CurrentUser user, Function<HttpServletRequest, Optional<Account>> findAccount) {
        this.user = user;
        this.findAccount = findAccount;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<Account> account;
        try {
            account = user.isTeamMode() ? findAccount.apply(request) : Optional.empty();
        } catch (DataAccessException e) {
            logger.error("Could not look up an account", e);
            RefusalWriter.send(
                    response,
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "Outrider cannot reach its database. Try again in a minute.");
            return;
        }
        try (CurrentUser.Scope scope = account.map(user::actAs).orElse(() -> {})) {
            chain.doFilter(request, response);
        }
    }
}
