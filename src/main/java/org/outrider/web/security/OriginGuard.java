package org.outrider.web.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps a web page elsewhere from driving this server through its visitor's browser. */
final class OriginGuard extends OncePerRequestFilter {
    /** Any other name could be one that a stranger has pointed at 127.0.0.1. The port is free, for tunnels. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1]|\\[(0:){7}1])(:\\d+)?");

    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final boolean teamMode;

    OriginGuard(boolean teamMode) {
        this.teamMode = teamMode;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!teamMode && !isLocal(request)) {
            RefusalWriter.send(
                    response,
                    HttpStatus.FORBIDDEN,
                    "Without accounts, Outrider answers only at localhost or 127.0.0.1, and not through a proxy."
                            + " To serve other people, start it with --outrider.team=true.");
        } else if (mayWrite(request) && isCrossSite(request)) {
            RefusalWriter.send(response, HttpStatus.FORBIDDEN, "A page on another site may not change anything here.");
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isLocal(HttpServletRequest request) {
        return LOOPBACK.matcher(String.valueOf(request.getHeader(HttpHeaders.HOST)))
                        .matches()
                && Stream.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP")
                        .allMatch(name -> request.getHeader(name) == null);
    }

    /** A WebSocket opens with a GET. */
    private static boolean mayWrite(HttpServletRequest request) {
        return !READS.contains(request.getMethod()) || request.getHeader(HttpHeaders.UPGRADE) != null;
    }

    /** Browsers send one of these headers with every write, and pages cannot forge them. Scripts send neither. */
    private static boolean isCrossSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}
