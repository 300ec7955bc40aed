package org.outrider.web.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.Passwords;
import org.outrider.study.accounts.Tokens;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;

/**
 * Sets up Spring Security: tokens for the API, and sessions for pages. Its CSRF tokens are off, because
 * {@link OriginGuard} refuses cross-site writes in both modes, and Vaadin checks a token of its own.
 */
@Configuration(proxyBeanMethods = false)
class Security {
    private static final String BEARER = "Bearer ";

    private final CurrentUser user;

    Security(CurrentUser user) {
        this.user = user;
    }

    @Bean
    FilterRegistrationBean<OriginGuard> originGuard() {
        var registration = new FilterRegistrationBean<>(new OriginGuard(user.isTeamMode()));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
        return registration;
    }

    @Bean
    RequestRejectedHandler malformedRequests() {
        return (request, response, rejection) -> RefusalWriter.send(
                response, HttpStatus.BAD_REQUEST, "The request's method, path or headers are malformed.");
    }

    @Bean
    @Order(1)
    SecurityFilterChain apiChain(HttpSecurity http, Tokens tokens) throws Exception {
        return http.securityMatcher("/api/**")
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(
                        new AccountFilter(user, request -> findToken(request).flatMap(tokens::findAccount)),
                        AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.anyRequest().access(signedIn()))
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, failure) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip());
                    RefusalWriter.send(
                            response,
                            HttpStatus.UNAUTHORIZED,
                            "Send a valid token as \"Authorization: Bearer TOKEN\". To make one, sign in and choose"
                                    + " API tokens from the menu under your name.");
                }))
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pageChain(HttpSecurity http, Passwords passwords, PasswordSignIn signIn) throws Exception {
        var afterSignIn = new HttpSessionRequestCache();
        afterSignIn.setMatchingRequestParameterName(null);
        afterSignIn.setRequestMatcher(request -> request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains("text/html"));
        return http.csrf(AbstractHttpConfigurer::disable)
                .authenticationManager(signIn)
                .addFilterBefore(
                        new AccountFilter(user, request -> findSignedIn(request, passwords)),
                        AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(
                                DispatcherType.FORWARD, DispatcherType.ERROR, DispatcherType.ASYNC)
                        .permitAll()
                        .requestMatchers(RouteGuard.OPEN.stream()
                                .map(route -> "/" + route + "/**")
                                .toArray(String[]::new))
                        .permitAll()
                        // Networks answers for geometry, and RouteGuard for what Vaadin's own requests may open.
                        .requestMatchers("/assets/**", "/VAADIN/**", "/networks/**", "/actuator/health", "/v3/api-docs")
                        .permitAll()
                        .requestMatchers(Security::isVaadinCall)
                        .permitAll()
                        .anyRequest()
                        .access(signedIn()))
                .requestCache(cache -> cache.requestCache(afterSignIn))
                .formLogin(form -> form.loginPage("/" + SignInView.ROUTE)
                        .failureHandler((request, response, failure) -> response.sendRedirect(SignInView.ROUTE + "?"
                                + (failure instanceof LockedException ? SignInView.LOCKED : SignInView.WRONG))))
                .logout(logout -> logout.logoutRequestMatcher(
                        PathPatternRequestMatcher.withDefaults().matcher(HttpMethod.POST, "/logout")))
                .build();
    }

    private AuthorizationManager<RequestAuthorizationContext> signedIn() {
        return (authentication, request) ->
                new AuthorizationDecision(user.find().isPresent());
    }

    private static boolean isVaadinCall(HttpServletRequest request) {
        return request.getRequestURI().equals(request.getContextPath() + "/") && request.getParameter("v-r") != null;
    }

    private static Optional<String> findToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    /** Ends a session whose sign-in has lapsed, and with it the pages and downloads that it held. */
    private static Optional<Account> findSignedIn(HttpServletRequest request, Passwords passwords) {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication == null || !(authentication.getPrincipal() instanceof Passwords.SignIn signIn)) {
            return Optional.empty();
        }
        Optional<Account> account = passwords.findAccount(signIn);
        if (account.isEmpty()) {
            request.getSession().invalidate();
            SecurityContextHolder.clearContext();
        }
        return account;
    }
}
