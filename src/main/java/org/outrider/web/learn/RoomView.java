package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import org.outrider.classroom.room.Room;
import org.springframework.beans.factory.annotation.Value;

/** The instructor's screen for a room. Anyone else who opens it is sent to join the room instead. */
@Route("learn/rooms/:code")
@PageTitle("Class room · Outrider")
public final class RoomView extends Div implements BeforeEnterObserver {
    private final TeachingServices teaching;
    private final String serverAddress;

    public RoomView(TeachingServices teaching, @Value("${server.address:}") String serverAddress) {
        this.teaching = teaching;
        this.serverAddress = serverAddress;
        setSizeFull();
    }

    static RouteParameters at(Room room) {
        return new RouteParameters("code", room.code());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        event.getRouteParameters()
                .get("code")
                .flatMap(teaching.rooms()::find)
                .filter(teaching.rooms()::isOwn)
                .ifPresentOrElse(
                        room -> {
                            removeAll();
                            add(new RoomPage(room, teaching, serverAddress));
                        },
                        () -> event.forwardTo(JoinView.class, event.getRouteParameters()));
    }
}
