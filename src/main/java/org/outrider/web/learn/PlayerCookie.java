package org.outrider.web.learn;

import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import jakarta.servlet.http.Cookie;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Stream;
import org.outrider.classroom.room.Room;

/** The secret by which a browser is known as the same student after a reload, a long sleep or a server's restart. */
final class PlayerCookie {
    private static final String NAME = "outrider-player";

    private PlayerCookie() {}

    /** The request's token, or a new one. Either way the response makes it last as long as a room does. */
    static String token() {
        VaadinRequest request = VaadinRequest.getCurrent();
        String token = Stream.ofNullable(request.getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(NAME))
                .map(Cookie::getValue)
                .filter(value -> value.matches("[0-9a-f-]{36}"))
                .findFirst()
                .orElseGet(() -> UUID.randomUUID().toString());
        Cookie cookie = new Cookie(NAME, token);
        // Vaadin's requests all go to the app's root.
        cookie.setPath(request.getContextPath() + "/");
        cookie.setHttpOnly(true);
        cookie.setSecure(request.isSecure());
        cookie.setAttribute("SameSite", "Lax");
        cookie.setMaxAge((int) Room.LIFETIME.toSeconds());
        VaadinService.getCurrentResponse().addCookie(cookie);
        return token;
    }
}
