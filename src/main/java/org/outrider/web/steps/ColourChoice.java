package org.outrider.web.steps;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.network.InputException;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** The card on the map that colours the roads by their risk, or by what one sensor on each would be worth. */
public final class ColourChoice extends Div {
    private static final String RISK = "Risk";
    private static final String WORTH = "Worth of a sensor";

    /** Shared by all users, so that this cannot crowd out the runs. */
    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(2, work -> {
        Thread thread = new Thread(work, "sensor-worth");
        thread.setDaemon(true);
        return thread;
    });

    private final StudyEditor editor;
    private final StudyMap map;
    private final RadioButtonGroup<String> choice = new RadioButtonGroup<>();
    private final Div detail = new Div();
    private final Polling polling = new Polling(this, this::poll);
    private CompletableFuture<Map<String, Double>> savings = CompletableFuture.completedFuture(Map.of());
    private List<Object> shown = List.of();

    public ColourChoice(StudyEditor editor, StudyMap map) {
        this.editor = editor;
        this.map = map;
        addClassName("map-card");
        choice.setAriaLabel("Colour the roads by");
        choice.setItems(RISK, WORTH);
        choice.setValue(RISK);
        choice.addValueChangeListener(change -> refresh());
        add(choice, detail);
        addDetachListener(detach -> savings.cancel(false));
        editor.watch(this::refresh);
    }

    private void refresh() {
        Inputs inputs = editor.inputs();
        List<Object> wanted =
                List.of(choice.getValue(), inputs.rules(), inputs.trips(), inputs.access(), inputs.driving());
        if (wanted.equals(shown)) {
            return;
        }
        boolean wasWorth = shown.contains(WORTH);
        shown = wanted;
        savings.cancel(false);
        detail.removeAll();
        polling.setActive(choice.getValue().equals(WORTH));
        if (wasWorth) {
            map.colourByRisk();
        }
        if (choice.getValue().equals(WORTH)) {
            detail.add(Ui.hint("Trying a sensor on every road…"));
            savings = workOut(editor.network(), inputs);
        }
    }

    private static CompletableFuture<Map<String, Double>> workOut(LoadedNetwork network, Inputs inputs) {
        CompletableFuture<Map<String, Double>> answer = new CompletableFuture<>();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return answer.isCancelled();
            }
        };
        return answer.completeAsync(() -> Engine.singleSensorSavings(network.problem(inputs), monitor), WORKERS);
    }

    private void poll() {
        if (!savings.isDone()) {
            return;
        }
        polling.setActive(false);
        Ui.attempt(detail, () -> {
            try {
                show(savings.join());
            } catch (CompletionException e) {
                throw e.getCause() instanceof InputException refusal ? refusal : e;
            }
        });
    }

    private void show(Map<String, Double> byCause) {
        map.colourByWorth(byCause);
        detail.add(Ui.hint(
                byCause.isEmpty()
                        ? "No sensor would save anything alone."
                        : editor.inputs().driving().turnsBack()
                                ? "Roughly what one sensor saves each vehicle. A run prices it properly."
                                : "What one sensor saves each vehicle."));
    }
}
