package org.outrider.classroom.room;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrider.classroom.Game;
import org.outrider.classroom.GameDay;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.formats.table.TableWriter;

/**
 * A room's plans, the best first. They are ranked by what could be expected of them, never by how the days turned out.
 *
 * @param waiting the students who have handed nothing in
 */
public record Leaderboard(Room room, Game game, List<Standing> standings, List<String> waiting) {
    /**
     * One plan, and everyone who chose it.
     *
     * @param rank shared by plans that cannot be told apart; the next rank is one more
     * @param realCost the average over the room's days
     */
    public record Standing(int rank, Plan plan, Estimate expectedCost, double realCost, List<String> nicknames) {}

    static Leaderboard of(Room room, Game game, List<Player> players) {
        Map<Plan, List<String>> byPlan = new LinkedHashMap<>();
        List<String> waiting = new ArrayList<>();
        for (Player player : players) {
            Plan plan = player.plan();
            (plan == null ? waiting : byPlan.computeIfAbsent(plan, key -> new ArrayList<>())).add(player.nickname());
        }
        List<Plan> plans = new ArrayList<>(byPlan.keySet());
        plans.sort(Comparator.comparingDouble(plan -> game.expectedCost(plan).value()));
        List<GameDay> days = room.days(game);
        List<Standing> standings = new ArrayList<>();
        Plan leader = Plan.EMPTY;
        int rank = 0;
        for (Plan plan : plans) {
            if (rank == 0 || game.gap(plan, leader) > 0) {
                leader = plan;
                rank++;
            }
            standings.add(new Standing(
                    rank,
                    plan,
                    game.expectedCost(plan),
                    game.averageCost(plan, days),
                    byPlan.getOrDefault(plan, List.of())));
        }
        return new Leaderboard(room, game, standings, waiting);
    }

    /** One for each student who handed one in. */
    public List<Plan> plans() {
        return standings.stream()
                .flatMap(standing -> standing.nicknames().stream().map(nickname -> standing.plan()))
                .toList();
    }

    /** A row for each student. Leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        List<GameDay> days = room.days(game);
        List<String> headings = new ArrayList<>(List.of(
                "rank",
                "nickname",
                "plan",
                "expected_minutes",
                "margin_of_error",
                "minutes_behind_best",
                "minutes_without_information",
                "average_minutes"));
        IntStream.rangeClosed(1, days.size()).forEach(day -> headings.add("day_" + day + "_minutes"));
        TableWriter table = new TableWriter(out, headings);
        for (Standing standing : standings) {
            Plan plan = standing.plan();
            DoubleStream summary = DoubleStream.of(
                    standing.expectedCost().value(),
                    standing.expectedCost().marginOfError(),
                    game.gap(plan, game.bestPlan()),
                    game.costWithoutInformation(),
                    standing.realCost());
            List<Double> figures = DoubleStream.concat(summary, days.stream().mapToDouble(day -> game.cost(plan, day)))
                    .mapToObj(value -> Math.rint(value * 1e6) / 1e6)
                    .toList();
            for (String nickname : standing.nicknames()) {
                List<Object> cells = new ArrayList<>(List.of(standing.rank(), nickname, game.describe(plan)));
                cells.addAll(figures);
                table.row(cells);
            }
        }
        for (String nickname : waiting) {
            List<String> cells = new ArrayList<>(Collections.nCopies(headings.size(), ""));
            cells.set(1, nickname);
            table.row(cells);
        }
        table.finish();
    }
}
