package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.tabs.TabSheetVariant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.CutOff;
import org.outrider.engine.Rehearsal;
import org.outrider.engine.Timeline;
import org.outrider.network.InputException;
import org.outrider.report.DayText;
import org.outrider.report.Severity;
import org.outrider.risk.Risks;
import org.outrider.study.live.Pending;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.studies.Study;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.map.Legend;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** Plays a study's plan on one day at a time, and compares the ways of gathering information over many. */
public final class RehearseScreen extends Main {
    private final EventServices services;
    private final Study study;
    private final StudyMap map;
    private final Playback playback;
    private final StrategyChooser strategies;
    private List<CutOff> cutOffs = List.of();
    private final DayChooser days;
    private final Div status = Ui.div("lead");
    private final Div story = Ui.div("lead");
    private final Div scores = new Div();
    private final TabSheet tabs = new TabSheet();
    private final ProgressBar progress = new ProgressBar();
    private final Polling polling = new Polling(this, this::catchUp);
    private boolean dayShown;
    private Rehearsal.@Nullable Conduct scored;
    private boolean framed;

    public RehearseScreen(Study study, EventServices services) {
        this.study = study;
        this.services = services;
        addClassName("workbench");
        map = new StudyMap(this::network, services.tiles());
        map.addGuides();
        map.showInputs(study.inputs());
        map.fit(Stream.<String>empty());
        playback = new Playback(map);
        map.addComponentAtIndex(1, playback);
        map.setLayer(
                "movers-key",
                new Layer.Markers(List.of()),
                new Legend.Entry("Vehicles, and how many", "convoy"),
                new Legend.Entry("Probe", "probe"),
                new Legend.Entry("Closed", Severity.CLOSED.className()),
                new Legend.Entry("Slow", Severity.SLOW.className()),
                new Legend.Entry("Clear, says a sensor", Severity.CLEAR.className()));
        strategies = new StrategyChooser(study.inputs(), network().unit(), this::replay);
        days = new DayChooser(map, this::risks, this::replay);
        progress.getElement().setAttribute("aria-label", "Progress");
        tabs.addThemeVariants(
                TabSheetVariant.LUMO_TABS_EQUAL_WIDTH_TABS,
                TabSheetVariant.LUMO_TABS_SMALL,
                TabSheetVariant.LUMO_NO_PADDING);
        tabs.add("This day", story);
        tabs.add("Over many days", scores);
        tabs.addSelectedChangeListener(change -> catchUp());
        add(
                ScreenFrame.side("Rehearsal", new H2("Rehearse"), days, strategies),
                map,
                ScreenFrame.answer("What happens", status, Ui.div("answer", tabs), progress));
        addAttachListener(attach -> catchUp());
    }

    private LoadedNetwork network() {
        return services.networks().get(study.networkId());
    }

    private Risks risks() {
        return network().resolve(study.inputs().rules()).risks();
    }

    private void replay() {
        dayShown = false;
        catchUp();
    }

    private void catchUp() {
        boolean waiting = false;
        try {
            Rehearsal.Conduct conduct = strategies.conduct();
            waiting = (!dayShown && !showDay(conduct))
                    || (tabs.getSelectedIndex() == 1 && !conduct.equals(scored) && !showScores(conduct));
        } catch (InputException refusal) {
            dayShown = false;
            status.removeAll();
            status.add(Ui.problem(String.valueOf(refusal.getMessage())));
        }
        tabs.setVisible(dayShown);
        progress.setVisible(waiting);
        polling.setActive(waiting);
    }

    /** Returns whether it was ready. */
    private boolean showDay(Rehearsal.Conduct conduct) {
        Pending<Rehearsal> pending = services.rehearsals().prepare(study);
        Rehearsal rehearsal = pending.value();
        status.removeAll();
        if (rehearsal == null) {
            status.add(Ui.text("headline", "Planning each strategy…"));
            progress.setValue(pending.fraction());
            return false;
        }
        Timeline day = rehearsal.play(strategies.strategy(), conduct, days.day(), days.states());
        Timeline blind = strategies.strategy() == Rehearsal.Strategy.NO_INFORMATION
                ? null
                : rehearsal.play(Rehearsal.Strategy.NO_INFORMATION, conduct, days.day(), days.states());
        DayText text = new DayText(
                day,
                risks(),
                study.inputs().trips(),
                study.inputs().driving().depot() != null,
                network().unit());
        story.removeAll();
        story.add(Ui.text("headline", text.headline()), Ui.text("", text.totals(blind)), new DayLog(text));
        playback.show(day, study.inputs(), text.risks(), text.unit(), story);
        if (!framed) {
            framed = true;
            strategies.count(rehearsal);
            cutOffs = rehearsal
                    .findResult(Rehearsal.Strategy.SENSORS)
                    .orElseThrow()
                    .outlook()
                    .cutOffs();
            map.fit(day.drives().stream()
                    .flatMap(drive -> drive.legs().stream())
                    .map(Timeline.Leg::link));
        }
        dayShown = true;
        return true;
    }

    /** Likewise. */
    private boolean showScores(Rehearsal.Conduct conduct) {
        Pending<List<Rehearsal.Score>> pending = services.rehearsals().compare(study, conduct);
        List<Rehearsal.Score> ready = pending.value();
        scores.removeAll();
        scored = ready == null ? null : conduct;
        progress.setValue(pending.fraction());
        scores.add(
                ready == null
                        ? Ui.hint("Playing every strategy on many days…")
                        : new StrategyScores(
                                ready,
                                cutOffs,
                                conduct,
                                study.inputs().driving(),
                                network().unit(),
                                strategies::name));
        return ready != null;
    }
}
