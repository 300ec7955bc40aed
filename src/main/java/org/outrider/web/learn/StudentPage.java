package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.outrider.classroom.Game;
import org.outrider.classroom.room.Player;
import org.outrider.classroom.room.Room;
import org.outrider.engine.Plan;
import org.outrider.web.ui.Ui;

/** A room on a student's phone: a nickname, then a plan, then its score. The database says which of them is due. */
final class StudentPage extends Div {
    private static final Duration REFRESH = Duration.ofSeconds(3);

    private final TeachingServices teaching;
    private final String code;
    private final String token;
    private List<Object> shown = List.of();

    StudentPage(Room room, String token, TeachingServices teaching) {
        this.teaching = teaching;
        this.token = token;
        code = room.code();
        addClassNames("learn", "student");
        Refresher.attachTo(this, REFRESH, this::refresh);
        refresh();
    }

    private void refresh() {
        Optional<Room> room = teaching.rooms().find(code);
        Optional<Player> player = room.flatMap(open -> teaching.players().find(open, token));
        List<Object> state = List.of(room, player);
        if (state.equals(shown)) {
            return;
        }
        shown = state;
        removeAll();
        add(new LearnBar(
                Ui.span("", ""),
                room.map(Room::title).orElse("Class room"),
                Ui.span("own-name", player.map(Player::nickname).orElse(""))));
        if (room.isEmpty()) {
            add(Ui.div("entry", Ui.text("story", "This room has closed. Thank you for playing.")));
        } else if (player.isEmpty() && !room.get().revealed()) {
            add(askForNickname());
        } else {
            add(play(room.get(), player.map(Player::plan)));
        }
        getElement().executeJs("this.scrollIntoView()");
    }

    private Div askForNickname() {
        Div form = JoinView.entry("Nickname", "Join", nickname -> {
            teaching.players().join(code, token, nickname);
            refresh();
        });
        form.addComponentAsFirst(Ui.text("story", "Can you beat the optimiser?"));
        form.add(Ui.hint("The class will see your nickname. It is deleted with the room."));
        return form;
    }

    private Div play(Room room, Optional<Plan> plan) {
        Game game = teaching.rooms().game(room);
        ExerciseMap map = new ExerciseMap(game.exercise(), teaching);
        Div script = Ui.div("script");
        if (plan.isPresent()) {
            script.add(
                    Ui.text(
                            "note good",
                            room.revealed() ? rank(room, plan.get()) : "Handed in. The best plan will appear here."),
                    new Scorecard(game, plan.get(), room.days(game), room.revealed(), map));
        } else if (room.revealed()) {
            map.showPlan(game.bestPlan());
            script.add(Ui.text(
                    "story", "This round is over. " + game.bestLabel() + ": " + game.describe(game.bestPlan()) + "."));
        } else {
            script.add(
                    new PlanPicker(game, map, "Hand in my plan", chosen -> {
                        teaching.players().submit(code, token, chosen);
                        refresh();
                    }),
                    Ui.hint("You hand in one plan, and cannot change it."));
        }
        return Ui.div("stage", Ui.div("scene", map), script);
    }

    private String rank(Room room, Plan plan) {
        OptionalInt rank = teaching.players().findRank(room, plan);
        return rank.isPresent()
                ? "Your plan is number " + rank.getAsInt() + " on the leaderboard."
                : "The round is over.";
    }
}
