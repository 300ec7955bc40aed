package org.outrider.web.rules;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.network.Structure;
import org.outrider.report.PlaceNames;
import org.outrider.risk.Cause;
import org.outrider.risk.Effect;
import org.outrider.risk.Overlap;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.networks.LoadedNetwork;

/** Drafts new rules, and works out what a click on a road stands for. */
public final class RoadRules {
    private static final List<State> FIRST_STATES = List.of(
            new State("open", 0.7, Effect.NONE),
            new State("slow", 0.2, new Effect.SpeedFactor(0.5)),
            new State("closed", 0.1, new Effect.Closed(20)));

    private RoadRules() {}

    /**
     * The rule that picked this road by hand, or else a new one. That starts from the states of the road's own risk and
     * takes its place, leaving any others, such as that of a flood zone around it.
     */
    public static Rule forLink(LoadedNetwork loaded, List<Rule> rules, int link) {
        Network network = loaded.network();
        Resolution resolution = loaded.resolve(rules);
        Risks risks = resolution.risks();
        List<String> ids = List.of(network.link(link).id());
        String name = PlaceNames.link(network, link);
        int[] causes = risks.causesOf(link);
        Rule general = null;
        int cause = Risks.NO_CAUSE;
        for (int each : causes) {
            int position = resolution.ruleOf(link, each);
            Selector roads =
                    position == Overlap.NETWORK ? null : rules.get(position).roads();
            if (roads instanceof Selector.Links) {
                return rules.get(position);
            }
            if (roads instanceof Selector.Street || roads instanceof Selector.Kinds) {
                // Of two risks, the likelier to close the road is the one that a click is about.
                if (general == null || risks.closedChance(link, each) >= risks.closedChance(link, cause)) {
                    general = rules.get(position);
                    cause = each;
                }
            } else if (causes.length == 1 && !(roads instanceof Selector.Area || roads instanceof Selector.Depths)) {
                return draft(name, ids, false, statesOf(risks, link)).withAdds(false);
            }
        }
        if (general == null) {
            return draft(name, wholeRoad(loaded, link), network.hasCoordinates(), FIRST_STATES);
        }
        if (general.grouping() == Rule.Grouping.SEPARATELY) {
            // A bridge stays one cause, with all its pieces and both its carriageways.
            name = PlaceNames.sensor(risks, ids.get(0));
            ids = Arrays.stream(risks.linksOf(cause))
                    .mapToObj(piece -> network.link(piece).id())
                    .toList();
        }
        boolean alone = causes.length == 1;
        return draft(name, ids, general.bothDirections(), general.states())
                .withSet(general.set())
                .withTogetherness(general.togetherness())
                .withAdds(general.adds() || !alone);
    }

    /** A rule that has yet to pick its roads. */
    public static Rule blank() {
        return draft("", List.of(), true, FIRST_STATES);
    }

    /** The links of the road between two junctions, or of the whole bridge or tunnel, in both directions. */
    public static List<String> wholeRoad(LoadedNetwork loaded, int link) {
        Network network = loaded.network();
        if (!network.hasCoordinates()) {
            return List.of(network.link(link).id());
        }
        Risks crossings = loaded.resolve(Preset.BRIDGES.rules()).risks();
        boolean crossing =
                network.link(link).structure() != Structure.ROAD && crossings.causeOf(link) != Risks.NO_CAUSE;
        IntStream others = crossing
                ? Arrays.stream(crossings.linksOf(crossings.causeOf(link)))
                : Arrays.stream(network.roads().stretchLinks(link))
                        .flatMap(piece -> IntStream.of(piece, network.roads().opposite(piece)))
                        .filter(piece -> piece != Roads.NONE);
        return IntStream.concat(IntStream.of(link), others)
                .distinct()
                .mapToObj(piece -> network.link(piece).id())
                .toList();
    }

    private static Rule draft(String name, List<String> ids, boolean bothDirections, List<State> states) {
        return new Rule(
                        "road-" + UUID.randomUUID(),
                        name,
                        new Selector.Links(ids),
                        Rule.Grouping.TOGETHER,
                        bothDirections,
                        states)
                .withAdds(true);
    }

    /** The states that came with the network or with observations, as times from junction to junction. */
    private static List<State> statesOf(Risks risks, int link) {
        Cause cause = risks.cause(risks.causeOf(link));
        return IntStream.range(0, cause.stateCount())
                .mapToObj(state -> new State(
                        cause.stateNames().get(state), cause.chances().get(state), effectOf(risks, link, state)))
                .toList();
    }

    private static Effect effectOf(Risks risks, int link, int state) {
        Network network = risks.network();
        int[] road = Arrays.stream(network.roads().stretchLinks(link))
                .filter(piece -> risks.causeOf(piece) == risks.causeOf(link))
                .toArray();
        double minutes = Arrays.stream(road)
                .mapToDouble(piece -> risks.costs(piece).get(state).totalMinutes())
                .sum();
        double usual = Arrays.stream(road)
                .mapToDouble(piece -> network.link(piece).minutes())
                .sum();
        return risks.costs(link).get(state).closed()
                ? new Effect.Closed(Math.max(0, minutes - usual))
                : new Effect.FixedTime(minutes);
    }
}
