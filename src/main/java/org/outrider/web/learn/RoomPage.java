package org.outrider.web.learn;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.RouteParameters;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Game;
import org.outrider.classroom.room.Leaderboard;
import org.outrider.classroom.room.Room;
import org.outrider.classroom.room.Rooms;
import org.outrider.engine.Plan;
import org.outrider.report.CostUnit;
import org.outrider.report.LessonFigures;
import org.outrider.web.files.Downloads;
import org.outrider.web.ui.Dialogs;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** What the projector shows: how to join, the class's choices on the map, and the leaderboard. */
final class RoomPage extends Div {
    private final Rooms rooms;
    private final String code;
    private final ExerciseMap map;
    private final JoinCard joinCard;
    private final Paragraph verdict = Ui.text("verdict", "");
    private final H2 count = new H2();
    private final Checkbox live = new Checkbox("Show choices live", true);
    private final Div table = Ui.div("leaderboard");
    private final Button reveal;
    private List<Object> shown = List.of();

    RoomPage(Room room, TeachingServices teaching, String serverAddress) {
        rooms = teaching.rooms();
        code = room.code();
        addClassNames("learn", "room");
        Exercise exercise = rooms.game(room).exercise();
        map = new ExerciseMap(exercise, teaching);
        joinCard = new JoinCard(room, serverAddress);
        reveal = Ui.button("Reveal the best plan", () -> change(() -> rooms.reveal(code)), ButtonVariant.LUMO_PRIMARY);
        live.addValueChangeListener(change -> refresh());
        Button close = Ui.button(
                "Close the room",
                () -> Dialogs.confirmDelete(room.title(), "The room’s nicknames and results are deleted.", () -> {
                    rooms.close(code);
                    UI.getCurrent().navigate(LearnView.class);
                }),
                ButtonVariant.LUMO_TERTIARY);
        Div download = new Downloads(room.title() + " " + code)
                .row(
                        "Download results",
                        "",
                        ".csv",
                        "text/csv",
                        out -> rooms.leaderboard(code).writeCsv(out));
        add(
                new LearnBar(room.title(), download, close, reveal),
                Ui.div(
                        "stage",
                        Ui.div("scene", Ui.text("task", exercise.task()), map),
                        Ui.div("script", joinCard, verdict, Ui.div("board-head", count, live), table)));
        Refresher.attachTo(this, Duration.ofSeconds(1), this::refresh);
        refresh();
    }

    private void change(Runnable action) {
        action.run();
        refresh();
    }

    private void refresh() {
        if (rooms.find(code).filter(rooms::isOwn).isEmpty()) {
            UI.getCurrent().navigate(JoinView.class, new RouteParameters("code", code));
            return;
        }
        Leaderboard board = rooms.leaderboard(code);
        // Rebuilding the table on every poll would swallow clicks on it.
        List<Object> state = List.of(board.room(), board.standings(), board.waiting(), live.getValue());
        if (!state.equals(shown)) {
            shown = state;
            show(board);
        }
    }

    private void show(Leaderboard board) {
        Game game = board.game();
        boolean revealed = board.room().revealed();
        boolean open = revealed || live.getValue();
        List<Plan> plans = board.plans();
        int joined = plans.size() + board.waiting().size();
        count.setText(joined == 0 ? "Waiting for students" : plans.size() + " of " + joined + " have handed in a plan");
        Stream.of(joinCard, reveal, live).forEach(part -> part.setVisible(!revealed));
        joinCard.setClassName("compact", joined > 0);
        verdict.setVisible(revealed);
        if (revealed) {
            CostUnit unit = game.exercise().unit();
            verdict.setText(game.bestLabel() + ": " + game.describe(game.bestPlan()) + ". It " + unit.verb() + "s "
                    + LessonFigures.number(game.expectedCost(game.bestPlan())) + (unit.isMinutes() ? " minutes" : "")
                    + " on average, against " + LessonFigures.number(game.costWithoutInformation())
                    + " with no information.");
        }
        map.showChoices(open ? plans : List.of(), revealed ? game.bestPlan() : Plan.EMPTY);
        table.removeAll();
        if (open && !plans.isEmpty()) {
            table.add(standings(board));
        }
        if (open && !board.waiting().isEmpty()) {
            table.add(names(revealed ? "No plan:" : "Still thinking:", board.waiting()));
        }
    }

    private TextTable standings(Leaderboard board) {
        Game game = board.game();
        TextTable rows = new TextTable(
                "",
                "Students",
                game.exercise().unit().isMinutes() ? "Expected minutes" : "Expected cost",
                "Over " + board.room().days(game).size() + " days");
        for (Leaderboard.Standing standing : board.standings()) {
            NativeTableRow row = rows.addRow(String.valueOf(standing.rank()));
            row.addDataCell()
                    .add(names(
                            board.room().revealed() ? game.describe(standing.plan()) + ":" : "", standing.nicknames()));
            row.addDataCell().setText(LessonFigures.number(standing.expectedCost()));
            row.addDataCell().setText(LessonFigures.number(standing.realCost()));
            row.setClassName("optimal", board.room().revealed() && game.gap(standing.plan(), game.bestPlan()) <= 0);
        }
        return rows;
    }

    private Div names(String lead, List<String> nicknames) {
        Div names = Ui.div("nicknames", Ui.span("nicknames-lead", lead));
        for (String nickname : nicknames) {
            NativeButton name = new NativeButton(
                    nickname,
                    click -> Dialogs.confirmDelete(
                            nickname,
                            "The nickname and its plan leave the room.",
                            () -> change(() -> rooms.remove(code, nickname))));
            name.setTitle("Remove from the room");
            name.getElement().setAttribute("dir", "auto");
            names.add(name);
        }
        return names;
    }
}
