package org.outrider.web.evacuation;

import com.vaadin.flow.component.combobox.ComboBox;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Structure;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.risk.RoadNames;
import org.outrider.web.leaflet.Point;
import org.outrider.web.map.Drawing;
import org.outrider.web.map.Streets;

/** Finds the causes of a study, by name or on the map. */
final class CauseFinder {
    /** Where in a cause's name the typed text is. */
    private record Match(Cause cause, int position) {}

    private CauseFinder() {}

    /** A search field that holds no list of its own, since a city can have a cause for every road. */
    static ComboBox<Cause> search(String label, Supplier<Risks> risks) {
        ComboBox<Cause> search = new ComboBox<>(label);
        search.setPlaceholder("Type a name, or click the map");
        search.setItemLabelGenerator(cause -> label(risks.get(), cause));
        search.getStyle().set("--vaadin-combo-box-overlay-width", "400px");
        search.setItems(query -> {
            String wanted = Streets.key(query.getFilter().orElse(""));
            return risks.get().causes().stream()
                    .filter(cause -> cause.stateCount() > 1)
                    .map(cause -> new Match(cause, Streets.key(cause.name()).indexOf(wanted)))
                    .filter(match -> match.position() >= 0)
                    .sorted(Comparator.comparing((Match match) -> match.position() > 0)
                            .thenComparing(match -> match.cause().name(), String.CASE_INSENSITIVE_ORDER))
                    .map(Match::cause)
                    .skip(query.getOffset())
                    .limit(query.getLimit());
        });
        return search;
    }

    /** Each stretch of a street may be a cause of its own, with the street's name. */
    private static String label(Risks risks, Cause cause) {
        int[] links = links(risks, cause.id());
        if (links.length == 0) {
            return cause.name();
        }
        Link first = risks.network().link(links[0]);
        return first.structure() == Structure.ROAD && first.name().equals(cause.name())
                ? RoadNames.located(cause.name(), risks.network(), links)
                : cause.name();
    }

    static int[] links(Risks risks, String causeId) {
        return risks.findCause(causeId).stream()
                .flatMap(cause -> Arrays.stream(risks.linksOf(cause)))
                .toArray();
    }

    static List<String> ids(Network network, int[] links) {
        return Arrays.stream(links).mapToObj(link -> network.link(link).id()).toList();
    }

    /** Where to mark some links: on the longest. */
    static Point site(Drawing drawing, int[] links) {
        return drawing.siteOf(Arrays.stream(links)
                .mapToObj(drawing.shown()::link)
                .max(Comparator.comparingDouble(Link::meters))
                .orElseThrow()
                .id());
    }
}
