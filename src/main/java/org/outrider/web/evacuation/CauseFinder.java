package org.outrider.web.evacuation;

import com.vaadin.flow.component.combobox.ComboBox;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrider.network.Link;
import org.outrider.report.PlaceNames;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Point;
import org.outrider.web.map.Drawing;
import org.outrider.web.map.Streets;

/** Finds the causes of a study, by name or on the map. */
final class CauseFinder {
    private static final int MAX_LINKS_OF_ONE_ROAD = 20;

    /** Where in a cause's name the typed text is. */
    private record Match(Cause cause, String label, int position) {}

    private CauseFinder() {}

    /** A search field that holds no list of its own, since a city can have a cause for every road. */
    static ComboBox<Cause> search(String label, Supplier<Risks> risks) {
        ComboBox<Cause> search = new ComboBox<>(label);
        search.setPlaceholder("Type a name, or click the map");
        search.setItemLabelGenerator(cause -> PlaceNames.cause(risks.get(), cause.id(), cause.name()));
        search.getStyle().set("--vaadin-combo-box-overlay-width", "400px");
        search.setItems(query -> {
            String wanted = Streets.key(query.getFilter().orElse(""));
            Risks known = risks.get();
            return IntStream.range(0, known.causes().size())
                    .filter(cause -> known.cause(cause).stateCount() > 1)
                    .mapToObj(cause -> new Match(
                            known.cause(cause),
                            known.label(cause),
                            Streets.key(known.label(cause)).indexOf(wanted)))
                    .filter(match -> match.position() >= 0)
                    .sorted(Comparator.comparing((Match match) -> match.position() > 0)
                            .thenComparing(Match::label, String.CASE_INSENSITIVE_ORDER))
                    .map(Match::cause)
                    .skip(query.getOffset())
                    .limit(query.getLimit());
        });
        return search;
    }

    static int[] links(Risks risks, String causeId) {
        return risks.findCause(causeId).stream()
                .flatMap(cause -> Arrays.stream(risks.linksOf(cause)))
                .toArray();
    }

    /** Where to mark some links: on the longest, or for a whole district, on the one nearest its middle. */
    static Point site(Drawing drawing, int[] links) {
        if (links.length > MAX_LINKS_OF_ONE_ROAD) {
            List<Point> sites = Arrays.stream(links)
                    .mapToObj(link -> drawing.along(link, 0.5))
                    .toList();
            double lat = sites.stream().mapToDouble(Point::lat).average().orElseThrow();
            double lon = sites.stream().mapToDouble(Point::lon).average().orElseThrow();
            return Collections.min(
                    sites, Comparator.comparingDouble(site -> Math.hypot(site.lat() - lat, site.lon() - lon)));
        }
        return drawing.siteOf(Arrays.stream(links)
                .mapToObj(drawing.shown()::link)
                .max(Comparator.comparingDouble(Link::meters))
                .orElseThrow()
                .id());
    }
}
