package org.outrider.web.evacuation;

import com.vaadin.flow.component.ScrollOptions;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.outrider.engine.Advice;
import org.outrider.engine.Situation;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.report.OperateText;
import org.outrider.report.PlaceNames;
import org.outrider.report.ScenarioOdds;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.MissingException;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.fieldreports.FieldReport;
import org.outrider.study.fieldreports.KnownRoads;
import org.outrider.study.live.Operations;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.sharing.Permission;
import org.outrider.study.studies.Study;
import org.outrider.web.map.StudyMap;
import org.outrider.web.result.RouteRows;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** A study during an event: what is known and what to find out on the left, and the routes on the right. */
public final class OperateScreen extends Main {
    private final EventServices services;
    private final String studyId;
    private final String networkId;
    private final boolean mayReport;
    private final StudyMap map;
    private final Div form = new Div();
    private final ReportLog log;
    private final Div courses = new Div();
    private final NextSteps next;
    private final Polling polling = new Polling(this, this::poll);
    private Operations.Moment moment;
    private Optional<Situation> shown = Optional.empty();
    private Consumer<Advice> showCutOffs = advice -> {};
    private RouteRows rows;
    private long revision = -1;
    private boolean awaitingAdvice;

    public OperateScreen(Study study, EventServices services) {
        this.services = services;
        studyId = study.id();
        networkId = study.networkId();
        mayReport = services.permissions().allows(studyId, Permission.EDIT);
        moment = services.operations().now(studyId);
        map = new StudyMap(this::network, services.tiles());
        map.addGuides();
        rows = new RouteRows(map::highlight);
        log = new ReportLog(map, mayReport ? this::withdraw : null);
        next = new NextSteps(map, this::reportOn);
        addClassName("workbench");
        Aside left = ScreenFrame.side("Reports", intake(), form, next, log);
        Aside right = ScreenFrame.answer("What to do now", courses);
        add(left, map, right);
        map.tools().onRoadClick(this::reportOnLink);
        poll();
        map.fit(shown.stream()
                .flatMap(situation -> situation.trips().stream())
                .flatMap(course -> Stream.concat(
                        course.way().links().stream(),
                        course.reopenings().stream().flatMap(roads -> roads.links().stream()))));
        addAttachListener(attach -> polling.setActive(true));
    }

    private LoadedNetwork network() {
        return services.networks().get(networkId);
    }

    private Risks risks() {
        return network().resolve(moment.study().inputs().rules()).risks();
    }

    private OperateText text() {
        Inputs inputs = moment.study().inputs();
        return new OperateText(
                risks(), inputs.trips(), inputs.driving(), network().unit());
    }

    private Div intake() {
        if (!mayReport) {
            return new Div(
                    new H2("Reports"),
                    Ui.hint("This study is shared with you read-only. Others’ reports appear here as they are made."));
        }
        ComboBox<Cause> search = CauseFinder.search("Road or bridge at risk", this::risks);
        search.setHelperText("For any other road, find it on the map and click it.");
        search.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                reportOn(change.getValue());
                map.reveal(CauseFinder.links(risks(), change.getValue().id()));
                search.clear();
            }
        });
        return new Div(new H2("Enter a report"), Ui.hint("Everyone who has this screen open sees it at once."), search);
    }

    private void reportOn(Cause cause) {
        Risks risks = risks();
        risks.findCause(cause.id()).ifPresent(index -> offerStates(openForm(), risks, index));
    }

    private void reportOnLink(int link) {
        Risks risks = risks();
        Network network = risks.network();
        String id = network.link(link).id();
        // The narrowest first: whoever clicks a bridge in a flood zone most likely means the bridge.
        List<Integer> causes = Arrays.stream(risks.causesOf(link))
                .boxed()
                .sorted(Comparator.comparingInt(cause -> risks.linksOf(cause).length))
                .toList();
        ReportForm opened = openForm();
        if (causes.isEmpty()) {
            opened.offerTrouble(id, PlaceNames.link(network, link), network().unit());
            select(network.roads().stretchLinks(link));
            return;
        }
        offerStates(opened, risks, causes.get(0));
        if (causes.size() > 1) {
            opened.offerChoice(causes, risks::label, cause -> offerStates(opened, risks, cause));
        }
        opened.offerLoneClosure(id, PlaceNames.link(network, link));
    }

    private void offerStates(ReportForm opened, Risks risks, int cause) {
        opened.offerStates(risks.cause(cause), risks.label(cause));
        select(risks.linksOf(cause));
    }

    private void select(int[] links) {
        if (mayReport) {
            map.select(links);
        }
    }

    private ReportForm openForm() {
        ReportForm opened = new ReportForm(services.reports(), studyId, this::closeForm);
        form.removeAll();
        if (mayReport) {
            form.add(opened);
            opened.scrollIntoView(new ScrollOptions(
                    ScrollOptions.Behavior.AUTO, ScrollOptions.Alignment.NEAREST, ScrollOptions.Alignment.NEAREST));
        }
        return opened;
    }

    private void closeForm() {
        form.removeAll();
        map.select(new int[0]);
        poll();
    }

    private void withdraw(FieldReport report) {
        services.reports().withdraw(studyId, report.id());
        poll();
    }

    /** Other windows may be on other servers, so the database is the only place to hear of their reports. */
    private void poll() {
        try {
            long latest = services.reports().revision(studyId);
            if (latest != revision) {
                revision = latest;
                refresh();
            }
            if (awaitingAdvice) {
                showAdvice();
            }
        } catch (MissingException | ForbiddenException gone) {
            polling.setActive(false);
            refuse(gone);
        } catch (InputException refusal) {
            refuse(refusal);
        }
    }

    private void refresh() {
        Inputs before = moment.study().inputs();
        moment = services.operations().now(studyId);
        Inputs inputs = moment.study().inputs();
        map.showInputs(inputs);
        map.highlight(List.of());
        rows = new RouteRows(map::highlight);
        KnownRoads known = services.operations().knownRoads(moment);
        log.show(moment.reports(), known, network().unit());
        ScenarioOdds odds = known.odds();
        map.colourByPresentChance(odds.scenarios().isEmpty() ? null : known.risks());
        Situation situation = services.operations().situation(moment);
        courses.removeAll();
        TripRoutes routes = new TripRoutes(situation, shown.filter(old -> before.equals(inputs)), text(), rows);
        routes.showOdds(odds);
        courses.add(routes);
        if (hasNewCutOff(situation)) {
            courses.getElement().executeJs("this.closest('.scroll').scrollTop = 0");
        }
        showCutOffs = advice -> routes.showCutOffs(situation, advice, text(), rows);
        shown = Optional.of(situation);
        map.showWays(situation.trips().stream().map(Situation.Course::way).toList(), inputs);
        next.showWaiting();
        awaitingAdvice = true;
    }

    /** Whoever has scrolled down the routes must not miss the alarm above them. */
    private boolean hasNewCutOff(Situation situation) {
        ToLongFunction<Situation> count =
                each -> each.trips().stream().filter(Situation.Course::cutOff).count();
        return shown.isPresent() && count.applyAsLong(situation) > count.applyAsLong(shown.get());
    }

    private void showAdvice() {
        Advice advice = services.operations().advice(moment).value();
        if (advice != null) {
            awaitingAdvice = false;
            next.show(advice, moment.study().inputs(), text(), rows);
            showCutOffs.accept(advice);
        }
    }

    /** No route is left on the screen that might be taken for a current one. */
    private void refuse(InputException refusal) {
        awaitingAdvice = false;
        shown = Optional.empty();
        next.clear();
        map.showWays(List.of(), moment.study().inputs());
        courses.removeAll();
        courses.add(Ui.problem(String.valueOf(refusal.getMessage())));
    }
}
