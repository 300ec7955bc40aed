package org.outrider.web.learn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.outrider.classroom.Game;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.RouteTracer;
import org.outrider.classroom.SensorSpot;
import org.outrider.classroom.Tool;
import org.outrider.engine.Plan;
import org.outrider.risk.Risks;
import org.outrider.web.ui.Ui;

/** Lets a student place sensors or trace probes' routes, by tapping the map or the buttons that stand for its roads. */
final class PlanPicker extends Div {
    private final Game game;
    private final Risks risks;
    private final ExerciseMap map;
    private final RouteTracer tracer;
    private final Paragraph status = Ui.text("picked", "");
    private final Div choices = Ui.div("options");
    private final Button done;
    private final Button undo = Ui.button("Undo", this::undo, ButtonVariant.LUMO_TERTIARY);

    /** The plan after each tap. Its last probe may not have arrived yet. */
    private final Deque<Plan> steps = new ArrayDeque<>(List.of(Plan.EMPTY));

    PlanPicker(Game game, ExerciseMap map, String doneLabel, Consumer<Plan> onDone) {
        this.game = game;
        this.map = map;
        risks = game.exercise().problem().risks();
        tracer = new RouteTracer(game.exercise().problem());
        addClassName("picker");
        status.getElement().setAttribute("role", "status");
        done = Ui.button(doneLabel, () -> onDone.accept(game.checked(plan())), ButtonVariant.LUMO_PRIMARY);
        add(Ui.text("story", game.exercise().task()), status, choices, Ui.div("buttons", done, undo));
        map.onTap(
                () -> isVisible() && isAttached() ? tappable().keySet() : Set.of(),
                link -> pick(tappable().getOrDefault(link, link)));
        show();
    }

    private Plan plan() {
        return steps.getLast();
    }

    private boolean bySensors() {
        return game.exercise().tool() == Tool.SENSOR;
    }

    /** The route being traced; empty when the next tap starts a new one. */
    private List<String> unfinished() {
        List<Plan.Probe> probes = plan().probes();
        List<String> last =
                probes.isEmpty() ? List.of() : probes.get(probes.size() - 1).links();
        return tracer.arrives(last) ? List.of() : last;
    }

    private boolean complete() {
        return bySensors()
                ? !plan().sensors().isEmpty()
                : plan().probes().size() == game.exercise().count()
                        && unfinished().isEmpty();
    }

    private List<SensorSpot> offered() {
        if (bySensors()) {
            return game.sites();
        }
        return complete()
                ? List.of()
                : tracer.next(unfinished()).stream()
                        .map(link -> SensorSpot.on(
                                risks,
                                risks.network().getLink(link),
                                game.exercise().unit()))
                        .toList();
    }

    /** For each link that can be tapped, the link that it picks: any part of a bridge stands for its sensor. */
    private Map<String, String> tappable() {
        Map<String, String> picks = new HashMap<>();
        for (SensorSpot site : offered()) {
            picks.put(site.link(), site.link());
            if (bySensors()) {
                Arrays.stream(SensorSpot.linksLike(risks, risks.network().getLink(site.link())))
                        .forEach(link -> picks.put(risks.network().link(link).id(), site.link()));
            }
        }
        return picks;
    }

    private void pick(String link) {
        if (bySensors()) {
            List<String> sensors = new ArrayList<>(plan().sensors());
            if (!sensors.remove(link)) {
                sensors.add(link);
            }
            // One too many moves the sensor that was placed first.
            steps.add(new Plan(
                    sensors.subList(Math.max(0, sensors.size() - game.exercise().count()), sensors.size()), List.of()));
        } else if (!complete()) {
            List<List<String>> routes = new ArrayList<>(plan().probes().stream()
                    .map(Plan.Probe::links)
                    .filter(tracer::arrives)
                    .toList());
            routes.add(tracer.extend(unfinished(), link));
            steps.add(RouteCosts.probes(risks, routes));
        }
        show();
    }

    private void undo() {
        if (steps.size() > 1) {
            steps.removeLast();
        }
        show();
    }

    /** Starts again from no plan. */
    void clear() {
        steps.clear();
        steps.add(Plan.EMPTY);
        show();
    }

    private void show() {
        choices.removeAll();
        for (SensorSpot site : offered()) {
            NativeButton button = Toggles.create(
                    "option",
                    () -> pick(site.link()),
                    new Span(site.name()),
                    Ui.span("option-detail", String.join(" · ", unbroken(site.states()))));
            Toggles.set(button, plan().sensors().contains(site.link()));
            choices.add(button);
        }
        status.setText(status());
        done.setEnabled(complete());
        undo.setEnabled(steps.size() > 1);
        map.showPlan(plan());
    }

    /** A line may then end between two states, but not inside one. */
    private static List<String> unbroken(List<String> states) {
        return states.stream().map(state -> state.replace(' ', '\u00a0')).toList();
    }

    private String status() {
        int count = game.exercise().count();
        if (bySensors()) {
            return "Tap a road to watch it. Placed: " + plan().sensors().size() + " of " + count + ".";
        }
        if (complete()) {
            return "Your plan: " + game.describe(plan());
        }
        boolean starting = unfinished().isEmpty();
        String probe = count == 1 ? "the probe" : "probe " + (plan().probes().size() + (starting ? 1 : 0));
        return "Tap the road that " + probe + " takes " + (starting ? "first." : "next.");
    }
}
