package org.outrider.web.map;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Place;
import org.outrider.web.ui.Ui;

/** Decides what a click on the map means, and says so in a prompt over the map. */
public final class MapTools extends Div {
    /**
     * A click.
     *
     * @param place the point on a map, and the nearest node on a diagram
     * @param link the index of the link under the pointer
     */
    public record Click(Place place, OptionalInt link) {}

    private record Tool(Consumer<Click> onClick, Runnable onEnd) {}

    private @Nullable Tool tool;
    private Consumer<Integer> onRoadClick = link -> {};

    MapTools() {
        addClassName("map-prompt");
        getElement().setAttribute("role", "status");
        setVisible(false);
    }

    /** What a click on a road does while no tool is in use. It is given the index of the link. */
    public void onRoadClick(Consumer<Integer> listener) {
        onRoadClick = listener;
    }

    /** Hands the next click to {@code then}. */
    public void pick(String instruction, Consumer<Place> then) {
        start(
                instruction,
                "Cancel",
                new Tool(
                        click -> {
                            stop();
                            then.accept(click.place());
                        },
                        () -> {}));
    }

    /** Hands every click to {@code onClick}, until the user is done or another tool takes over. */
    public void use(String instruction, Consumer<Click> onClick, Runnable onEnd) {
        start(instruction, "Done", new Tool(onClick, onEnd));
    }

    public void stop() {
        Tool ended = tool;
        tool = null;
        setVisible(false);
        removeAll();
        if (ended != null) {
            ended.onEnd().run();
        }
    }

    void handle(Click click) {
        Tool current = tool;
        if (current == null) {
            click.link().ifPresent(onRoadClick::accept);
        } else {
            current.onClick().accept(click);
        }
    }

    private void start(String instruction, String endLabel, Tool next) {
        stop();
        tool = next;
        Button end = Ui.quietButton(endLabel, this::stop);
        end.addClickShortcut(Key.ESCAPE).allowBrowserDefault().allowEventPropagation();
        add(new Span(instruction), end);
        setVisible(true);
    }
}
