package org.outrider.web.learn;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Optional;
import java.util.function.Consumer;
import org.outrider.web.ui.Ui;

/** A student's way into a room, by its code alone. The page leads nowhere else. */
@Route("join/:code?")
@PageTitle("Join a room · Outrider")
public final class JoinView extends Div implements BeforeEnterObserver {
    private final TeachingServices teaching;

    public JoinView(TeachingServices teaching) {
        this.teaching = teaching;
        setSizeFull();
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<String> code = event.getRouteParameters().get("code");
        removeAll();
        code.flatMap(teaching.rooms()::find)
                .ifPresentOrElse(
                        room -> add(new StudentPage(room, PlayerCookie.token(), teaching)),
                        () -> add(askForCode(code.isPresent())));
    }

    private Div askForCode(boolean afterMiss) {
        Div form = entry(
                "Room code",
                "Enter the room",
                code -> UI.getCurrent()
                        .navigate(JoinView.class, RoomView.at(teaching.rooms().get(code))));
        form.addComponentAsFirst(
                afterMiss
                        ? Ui.problem("No room has this code. It may have been closed, or have expired.")
                        : Ui.text("story", "Your instructor has the code on the screen."));
        return Ui.div("learn", new LearnBar(Ui.span("", ""), "Join a room"), form);
    }

    /** One field and its button. */
    static Div entry(String label, String action, Consumer<String> accept) {
        TextField field = new TextField(label);
        field.setManualValidation(true);
        field.setAutofocus(true);
        field.setAutocorrect(false);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        Button button = Ui.button(
                action, () -> Ui.attempt(field, () -> accept.accept(field.getValue())), ButtonVariant.LUMO_PRIMARY);
        button.addClickShortcut(Key.ENTER).listenOn(field);
        return Ui.div("entry", field, button);
    }
}
