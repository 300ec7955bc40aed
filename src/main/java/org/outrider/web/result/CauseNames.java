package org.outrider.web.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Playbook;
import org.outrider.engine.Result;
import org.outrider.network.Network;
import org.outrider.risk.Risks;
import org.outrider.web.ui.Labels;

/** Names the causes of one answer. Those that share a name, as the blocks of one street do, get their cross streets. */
final class CauseNames {
    /** With more sensors than this, instructions go by their numbers, since street names would fill a paragraph. */
    private static final int MAX_NAMED_SENSORS = 4;

    private final Risks risks;
    private final Map<String, String> suffixesById = new HashMap<>();
    private final Map<String, Integer> sensorsById = new HashMap<>();

    /** For the causes that a plan's sensors watch, and those that its instructions mention. */
    CauseNames(Result result, Risks risks) {
        this.risks = risks;
        Network network = risks.network();
        int[] watched = result.plan().sensors().stream()
                .mapToInt(id -> risks.causeOf(network.getLink(id)))
                .toArray();
        if (watched.length > MAX_NAMED_SENSORS && network.hasCoordinates()) {
            IntStream.range(0, watched.length)
                    .filter(sensor -> watched[sensor] != Risks.NO_CAUSE)
                    .forEach(sensor ->
                            sensorsById.putIfAbsent(risks.cause(watched[sensor]).id(), sensor + 1));
        }
        IntStream.concat(
                        Arrays.stream(watched).filter(cause -> cause != Risks.NO_CAUSE),
                        conditionsOf(result).flatMapToInt(condition -> risks.findCause(condition.causeId()).stream()))
                .distinct()
                .boxed()
                .collect(Collectors.groupingBy(cause -> risks.cause(cause).name()))
                .values()
                .stream()
                .filter(namesakes -> namesakes.size() > 1)
                .forEach(this::tellApart);
    }

    /** What some conditions are about: "A and B", or "the roads at sensors 2 and 5". */
    String subject(List<Playbook.Condition> conditions) {
        if (conditions.stream().allMatch(condition -> sensorsById.containsKey(condition.causeId()))) {
            return (conditions.size() == 1 ? "the road at sensor " : "the roads at sensors ")
                    + Labels.list(conditions.stream()
                            .map(condition -> sensorsById.getOrDefault(condition.causeId(), 0))
                            .sorted()
                            .map(String::valueOf)
                            .toList());
        }
        return Labels.list(conditions.stream()
                .map(condition -> condition.causeName() + suffixesById.getOrDefault(condition.causeId(), ""))
                .toList());
    }

    /** Where a sensor stands. */
    String site(String linkId) {
        int cause = risks.causeOf(risks.network().getLink(linkId));
        return Labels.site(risks, linkId)
                + (cause == Risks.NO_CAUSE
                        ? ""
                        : suffixesById.getOrDefault(risks.cause(cause).id(), ""));
    }

    private static Stream<Playbook.Condition> conditionsOf(Result result) {
        return Stream.concat(
                result.trips().stream()
                        .flatMap(playbook -> playbook.outcomes().stream())
                        .flatMap(outcome -> outcome.conditions().stream()),
                Stream.ofNullable(result.outlook().laterProbes())
                        .flatMap(later -> later.orders().stream())
                        .flatMap(order -> order.conditions().stream()));
    }

    /** The junction between two neighbours could stand for either, so it names neither. */
    private void tellApart(List<Integer> namesakes) {
        Map<String, Long> meetings = namesakes.stream()
                .flatMap(this::crossStreets)
                .collect(Collectors.groupingBy(street -> street, Collectors.counting()));
        int unplaced = 0;
        for (int cause : namesakes) {
            Optional<String> own = crossStreets(cause)
                    .filter(street -> meetings.getOrDefault(street, 0L) == 1)
                    .findFirst();
            suffixesById.put(
                    risks.cause(cause).id(), own.isPresent() ? " at " + own.get() : " (part " + ++unplaced + ")");
        }
    }

    private Stream<String> crossStreets(int cause) {
        Network network = risks.network();
        Set<String> own = new HashSet<>(Set.of(""));
        Arrays.stream(risks.linksOf(cause))
                .forEach(link -> own.add(network.link(link).name()));
        return Arrays.stream(risks.linksOf(cause))
                .flatMap(link -> IntStream.of(
                        network.link(link).from(), network.link(link).to()))
                .flatMap(node -> IntStream.concat(
                        Arrays.stream(network.outgoing().of(node)),
                        Arrays.stream(network.incoming().of(node))))
                .mapToObj(link -> network.link(link).name())
                .filter(street -> !own.contains(street))
                .distinct();
    }
}
