package org.outrider.web.learn;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrider.classroom.Game;
import org.outrider.classroom.GameDay;
import org.outrider.classroom.SensorSpot;
import org.outrider.engine.Plan;
import org.outrider.report.CostUnit;
import org.outrider.report.LessonFigures;
import org.outrider.web.chart.Chart;
import org.outrider.web.chart.Plot;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** A plan's expected time beside what it really took on some random days, against no information and the best plan. */
final class Scorecard extends Div {
    private static final String NO_INFORMATION = "No information";
    private static final String YOU = "You";
    private static final int DAYS_LISTED = 5;
    private static final int TROUBLES_LISTED = 3;
    private static final List<String> COLOURS = List.of(Plot.BASELINE, Plot.PLAN, Plot.CEILING);

    /** A difference that does not show in two decimals is no luck to speak of. */
    private static final double NOTICEABLE = 0.005;

    private final Game game;
    private final CostUnit unit;
    private final Plan plan;
    private final List<GameDay> days;
    private final ExerciseMap map;
    private final Map<String, Plan> rivals = new LinkedHashMap<>();
    private final List<NativeButton> dayButtons = new ArrayList<>();

    Scorecard(Game game, Plan plan, List<GameDay> days, boolean withBest, ExerciseMap map) {
        this.game = game;
        this.plan = plan;
        this.days = days;
        this.map = map;
        unit = game.exercise().unit();
        addClassName("scorecard");
        rivals.put(NO_INFORMATION, Plan.EMPTY);
        rivals.put(YOU, plan);
        if (withBest) {
            rivals.put(game.bestLabel(), game.bestPlan());
        }
        Paragraph verdict = Ui.text("verdict", withBest ? againstBest() : againstNothing());
        verdict.getElement().setAttribute("role", "status");
        add(verdict, Ui.text("reason", luck()), tiles(), dayTable());
        if (days.size() > DAYS_LISTED) {
            add(averages());
        }
        add(Ui.hint((unit.isMinutes() ? "Minutes" : "Cost") + " per vehicle"
                + (plan.probes().isEmpty() ? "" : ", probes included")
                + "; lower is better. Tap a day to see it on the map."));
        showDay(Math.min(DAYS_LISTED, days.size()) - 1);
    }

    private String againstBest() {
        double shortfall = game.gap(plan, game.bestPlan());
        if (shortfall == 0) {
            return "You matched the optimiser.";
        }
        return shortfall < 0
                ? "You beat the optimiser, by " + LessonFigures.cost(-shortfall, unit) + " a trip."
                : "The optimiser wins, by "
                        + (shortfall < NOTICEABLE ? "a hair." : LessonFigures.cost(shortfall, unit) + " a trip.");
    }

    private String againstNothing() {
        double saving = game.costWithoutInformation() - game.expectedCost(plan).value();
        return Math.abs(saving) < NOTICEABLE
                ? "Your plan does no better than no information."
                : "Your plan is expected to " + (saving > 0 ? "save " : "lose ")
                        + LessonFigures.cost(Math.abs(saving), unit) + " a trip.";
    }

    private String luck() {
        double average = game.averageCost(plan, days);
        double luck = game.expectedCost(plan).value() - average;
        String over = "Over these " + days.size() + " days you ";
        if (Math.abs(luck) < NOTICEABLE) {
            return over + "took just what was expected.";
        }
        return over + "were " + (luck > 0 ? "lucky" : "unlucky") + ": " + LessonFigures.cost(Math.abs(luck), unit)
                + (luck > 0 ? " quicker" : " slower")
                + " than expected. Judge a decision by what could be expected of it,"
                + " since a good one can turn out badly.";
    }

    private Div tiles() {
        Div tiles = Ui.div("tiles");
        rivals.forEach((name, rival) -> tiles.add(Ui.div(
                name.equals(YOU) ? "tile own" : "tile",
                Ui.span("tile-name", name),
                Ui.span("figure", LessonFigures.number(game.expectedCost(rival))),
                Ui.span("tile-note", (unit.suffix() + " expected").strip()),
                Ui.span(
                        "tile-real",
                        LessonFigures.number(game.averageCost(rival, days)) + " over " + days.size() + " days"),
                Ui.span("tile-note", name.equals(NO_INFORMATION) ? "" : game.describe(rival)))));
        return tiles;
    }

    private TextTable dayTable() {
        TextTable table = new TextTable(
                Stream.concat(Stream.of("Day"), rivals.keySet().stream()).toArray(String[]::new));
        int first = Math.max(0, days.size() - DAYS_LISTED);
        for (int at = first; at < days.size(); at++) {
            GameDay day = days.get(at);
            int row = at - first;
            NativeButton button = Toggles.create("day", () -> showDay(row), new Text((at + 1) + ". " + describe(day)));
            dayButtons.add(button);
            NativeTableRow cells = table.addRow();
            cells.addDataCell().add(button);
            rivals.values().forEach(rival -> cells.addDataCell().setText(LessonFigures.number(game.cost(rival, day))));
        }
        return table;
    }

    private Map<SensorSpot, String> troubles(GameDay day) {
        return day.troubles(game.exercise().problem().risks(), game.sites());
    }

    private String describe(GameDay day) {
        Map<SensorSpot, String> troubles = troubles(day);
        if (troubles.size() > TROUBLES_LISTED) {
            return "Trouble on " + troubles.size() + " roads";
        }
        return troubles.isEmpty()
                ? "All clear"
                : troubles.entrySet().stream()
                        .map(trouble -> trouble.getKey().name() + " " + trouble.getValue())
                        .collect(Collectors.joining(", "));
    }

    private void showDay(int row) {
        GameDay day = days.get(days.size() - dayButtons.size() + row);
        Toggles.choose(dayButtons, row);
        map.showDay(plan, game.route(plan, day), troubles(day));
    }

    /** Each running average closes in on its expected value. */
    private Chart averages() {
        Plot plot = new Plot("Days played", "Average so far")
                .across("min", 1)
                .across("max", days.size())
                .across("minInterval", 1)
                .up("scale", true);
        List<String> names = List.copyOf(rivals.keySet());
        rivals.forEach((name, rival) -> {
            List<List<Double>> points = new ArrayList<>();
            double total = 0;
            for (GameDay day : days) {
                total += game.cost(rival, day);
                points.add(Plot.point(points.size() + 1, total / (points.size() + 1)));
            }
            Plot.Series line = plot.line(name, COLOURS.get(names.indexOf(name)), points);
            if (!name.equals(YOU)) {
                line.patterned(names.indexOf(name) == 0 ? "dotted" : "dashed");
            }
        });
        Chart chart = new Chart("Each plan’s average " + unit.noun() + " as the days add up", 230);
        chart.show(LessonCharts.enlarged(plot.toOption()));
        return chart;
    }
}
