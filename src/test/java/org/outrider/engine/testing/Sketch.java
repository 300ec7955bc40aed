package org.outrider.engine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.BannedTurn;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Place;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * A network written as text, a link to a line: its id, its ends, and its cost or each cost with its chance.
 *
 * <pre>
 * road   A B 10
 * bridge A B 4@0.7 30@0.3 river
 * </pre>
 *
 * A last word names a shared cause. The cost {@code 4+20!} is 4 minutes and a delay of 20, closed. The lines {@code ban
 * road bridge} and {@code zone B} ban a turn and make a node a zone.
 */
public final class Sketch {
    private Sketch() {}

    public static Risks risks(String text) {
        List<List<String>> lines = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.strip().split("\\s+", -1)))
                .toList();
        List<List<String>> rows =
                lines.stream().filter(words -> words.size() > 3).toList();
        List<String> nodes = rows.stream()
                .flatMap(row -> row.subList(1, 3).stream())
                .distinct()
                .toList();
        List<String> ids = rows.stream().map(row -> row.get(0)).toList();
        Network network = new Network(
                nodes.stream()
                        .map(id -> new Node(id, null, lines.contains(List.of("zone", id))))
                        .toList(),
                rows.stream()
                        .map(row -> Link.plain(
                                row.get(0),
                                nodes.indexOf(row.get(1)),
                                nodes.indexOf(row.get(2)),
                                cost(row.get(3)).minutes()))
                        .toList(),
                lines.stream()
                        .filter(words -> words.size() == 3)
                        .map(ban -> new BannedTurn(ids.indexOf(ban.get(1)), ids.indexOf(ban.get(2))))
                        .toList());
        Risks.Builder builder = Risks.builder(network);
        Map<String, Integer> causes = new HashMap<>();
        for (int link = 0; link < rows.size(); link++) {
            List<String> row = rows.get(link);
            List<String> states =
                    row.stream().filter(word -> word.contains("@")).toList();
            if (!states.isEmpty()) {
                String last = row.get(row.size() - 1);
                int cause = causes.computeIfAbsent(
                        last.contains("@") ? row.get(0) : last, name -> builder.addCause(cause(name, states)));
                builder.assign(link, cause, states.stream().map(Sketch::cost).toList());
            }
        }
        return builder.build();
    }

    /** Trips are written {@code A:B:vehicles}, or {@code A:B|C:vehicles} where either will do. */
    public static Problem problem(String text, String... trips) {
        return problem(risks(text), trips);
    }

    public static Problem problem(Risks risks, String... trips) {
        return new Problem(risks, Arrays.stream(trips).map(Sketch::trip).toList(), Access.DEFAULT);
    }

    private static Trip trip(String text) {
        String[] parts = text.split(":", -1);
        List<Place> destinations = new ArrayList<>();
        for (String id : parts[1].split("\\|", -1)) {
            destinations.add(new Place.AtNode(id));
        }
        return new Trip("", new Place.AtNode(parts[0]), destinations, Integer.parseInt(parts[2]));
    }

    private static Cause cause(String name, List<String> states) {
        return new Cause(
                name,
                name,
                IntStream.range(0, states.size())
                        .mapToObj(state -> "state " + state)
                        .toList(),
                states.stream()
                        .map(state -> Double.parseDouble(state.substring(state.indexOf('@') + 1)))
                        .toList());
    }

    private static Cost cost(String word) {
        String[] parts = word.replaceAll("!|@.*", "").split("\\+", -1);
        return new Cost(
                Double.parseDouble(parts[0]), parts.length > 1 ? Double.parseDouble(parts[1]) : 0, word.contains("!"));
    }
}
