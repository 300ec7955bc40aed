package org.outrider.web.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.outrider.engine.Engine;
import org.outrider.network.InputException;
import org.outrider.network.Place;
import org.outrider.study.Inputs;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.StaleStudyException;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.map.TripEnd;

/** The study that one window has open. Every change goes through here, is saved at once, and is then announced. */
public final class StudyEditor {
    private static final int UNDO_DEPTH = 100;

    private final Studies studies;
    private final Networks networks;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<Inputs> past = new ArrayDeque<>();
    private final Deque<Inputs> future = new ArrayDeque<>();
    private Study study;
    private TripCheck check;

    /**
     * Whether the trips can be driven.
     *
     * @param routes each trip's route without information; empty if there is a problem
     */
    public record TripCheck(List<List<String>> routes, Optional<String> problem) {}

    public StudyEditor(Study study, Studies studies, Networks networks) {
        this.study = study;
        this.studies = studies;
        this.networks = networks;
        this.check = check(networks.get(study.networkId()), study.inputs());
    }

    public Study study() {
        return study;
    }

    public Inputs inputs() {
        return study.inputs();
    }

    public LoadedNetwork network() {
        return networks.get(study.networkId());
    }

    public boolean roadsCanClose() {
        return network().resolve(inputs().rules()).risks().canClose();
    }

    public TripCheck tripCheck() {
        return check;
    }

    /** Calls the listener now, and after every change. */
    public void watch(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /**
     * Saves a change, or throws an {@link InputException} and changes nothing. A trip with no route is saved all the
     * same, since its ends can only be moved one at a time.
     */
    public void edit(UnaryOperator<Inputs> change) {
        Inputs changed = change.apply(inputs());
        network().resolve(changed.rules());
        if (!changed.equals(inputs())) {
            step(changed, past, future::clear);
        }
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            step(past.element(), future, past::pop);
        }
    }

    public void redo() {
        if (canRedo()) {
            step(future.element(), past, future::pop);
        }
    }

    /** Saves the inputs, and only if that succeeds notes the old ones in {@code history}. */
    private void step(Inputs next, Deque<Inputs> history, Runnable tidy) {
        store(() -> {
            Study saved = studies.save(study, next);
            history.push(inputs());
            if (history.size() > UNDO_DEPTH) {
                history.removeLast();
            }
            tidy.run();
            return saved;
        });
    }

    /** Refuses a place that is not on the network. */
    public void move(TripEnd end, Place place) {
        network().locator(inputs().access()).getNode(place);
        edit(inputs -> end.movedTo(place, inputs));
    }

    public void rename(String name) {
        store(() -> forgetIfChanged(studies.rename(study, name)));
    }

    /** Catches up with changes made in other windows. */
    public void reload() {
        show(forgetIfChanged(studies.get(study.id())));
    }

    /** Undoing across someone else's change would silently undo theirs too. */
    private Study forgetIfChanged(Study latest) {
        if (!latest.inputs().equals(inputs())) {
            past.clear();
            future.clear();
        }
        return latest;
    }

    private void store(Supplier<Study> save) {
        try {
            show(save.get());
        } catch (StaleStudyException | ForbiddenException e) {
            reload();
            throw e;
        }
    }

    private void show(Study latest) {
        Inputs before = inputs();
        study = latest;
        if (!before.rules().equals(inputs().rules())
                || !before.trips().equals(inputs().trips())
                || !before.access().equals(inputs().access())
                || !before.driving().equals(inputs().driving())) {
            check = check(network(), inputs());
        }
        listeners.forEach(Runnable::run);
    }

    private static TripCheck check(LoadedNetwork network, Inputs inputs) {
        try {
            return new TripCheck(Engine.usualRoutes(network.problem(inputs)), Optional.empty());
        } catch (InputException e) {
            return new TripCheck(List.of(), Optional.ofNullable(e.getMessage()));
        }
    }
}
