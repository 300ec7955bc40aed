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

/** Tells apart the causes of one answer that share a name, as the blocks of one street do, by their cross streets. */
final class CauseNames {
    private final Risks risks;
    private final Map<String, String> suffixesById = new HashMap<>();

    CauseNames(Risks risks, IntStream causes) {
        this.risks = risks;
        causes.distinct()
                .sorted()
                .boxed()
                .collect(Collectors.groupingBy(cause -> risks.cause(cause).name()))
                .values()
                .stream()
                .filter(namesakes -> namesakes.size() > 1)
                .forEach(this::tellApart);
    }

    /** For the causes that a plan's sensors watch, and those that its instructions mention. */
    static CauseNames of(Result result, Risks risks) {
        Stream<Playbook.Condition> conditions = Stream.concat(
                result.trips().stream()
                        .flatMap(playbook -> playbook.outcomes().stream())
                        .flatMap(outcome -> outcome.conditions().stream()),
                Stream.ofNullable(result.outlook().laterProbes())
                        .flatMap(later -> later.orders().stream())
                        .flatMap(order -> order.conditions().stream()));
        return new CauseNames(
                risks,
                IntStream.concat(
                        result.plan().sensors().stream()
                                .mapToInt(id -> risks.causeOf(risks.network().getLink(id)))
                                .filter(cause -> cause != Risks.NO_CAUSE),
                        conditions.flatMapToInt(condition -> risks.findCause(condition.causeId()).stream())));
    }

    String name(Playbook.Condition condition) {
        return condition.causeName() + suffixesById.getOrDefault(condition.causeId(), "");
    }

    /** Where a sensor stands. */
    String site(String linkId) {
        int cause = risks.causeOf(risks.network().getLink(linkId));
        return Labels.site(risks, linkId)
                + (cause == Risks.NO_CAUSE
                        ? ""
                        : suffixesById.getOrDefault(risks.cause(cause).id(), ""));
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
            suffixesById.put(risks.cause(cause).id(), own.isPresent() ? " at " + own.get() : " (part " + ++unplaced + ")");
        }
    }

    private Stream<String> crossStreets(int cause) {
        Network network = risks.network();
        Set<String> own = new HashSet<>(Set.of(""));
        Arrays.stream(risks.linksOf(cause)).forEach(link -> own.add(network.link(link).name()));
        return Arrays.stream(risks.linksOf(cause))
                .flatMap(link -> IntStream.of(network.link(link).from(), network.link(link).to()))
                .flatMap(node -> IntStream.concat(
                        Arrays.stream(network.outgoing().of(node)),
                        Arrays.stream(network.incoming().of(node))))
                .mapToObj(link -> network.link(link).name())
                .filter(street -> !own.contains(street))
                .distinct();
    }
}
