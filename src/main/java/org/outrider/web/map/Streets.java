package org.outrider.web.map;

import com.vaadin.flow.component.combobox.ComboBox;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.study.networks.LoadedNetwork;

/** The named streets of a network, found in any letter case and with or without their accents. Immutable and shared. */
public final class Streets {
    private final Network network;
    private final Map<String, List<Integer>> linksByKey;

    private Streets(Network network) {
        this.network = network;
        Map<String, List<Integer>> byName = IntStream.range(0, network.linkCount())
                .boxed()
                .collect(Collectors.groupingBy(link -> network.link(link).name(), TreeMap::new, Collectors.toList()));
        byName.remove("");
        linksByKey = new TreeMap<>();
        byName.forEach((name, links) -> linksByKey.merge(key(name), links, (first, second) -> {
            first.addAll(second);
            return first;
        }));
    }

    public static Streets of(LoadedNetwork loaded) {
        return loaded.derive(Streets.class, Streets::new);
    }

    /** Makes a box offer the streets that match what is typed in it. */
    public static void suggestIn(ComboBox<String> box, Supplier<LoadedNetwork> network) {
        box.setItems(query -> of(network.get()).search(query.getFilter().orElse("")).stream()
                .skip(query.getOffset())
                .limit(query.getLimit()));
    }

    boolean isEmpty() {
        return linksByKey.isEmpty();
    }

    /** The names that contain the text, in alphabetical order. */
    List<String> search(String text) {
        String wanted = key(text);
        return linksByKey.entrySet().stream()
                .filter(street -> street.getKey().contains(wanted))
                .map(street -> network.link(street.getValue().get(0)).name())
                .toList();
    }

    /** The links of the street of this name, or else of the only street whose name contains it. */
    List<Integer> linksOf(String name) {
        List<Integer> exact = linksByKey.get(key(name));
        if (exact != null) {
            return List.copyOf(exact);
        }
        List<String> names = search(name);
        if (names.size() == 1) {
            return linksOf(names.get(0));
        }
        throw new InputException(
                names.isEmpty()
                        ? "This network has no street or node called “" + name.strip() + "”."
                        : "“" + name.strip() + "” could be " + names.get(0) + ", " + names.get(1)
                                + (names.size() > 2 ? " or " + (names.size() - 2) + " more" : "")
                                + ". Type more of the name.");
    }

    /** Reads a node id, a point, or the name of a street, which stands for the junction nearest its middle. */
    public Place parsePlace(String text) {
        Place place = Place.parse(text, network);
        if (!(place instanceof Place.AtNode node)
                || network.findNode(node.id()).isPresent()
                || text.isBlank()
                || isEmpty()
                || !network.hasCoordinates()) {
            return place;
        }
        List<LatLon> junctions = linksOf(text).stream()
                .map(network::link)
                .map(Link::from)
                .map(network::getPosition)
                .toList();
        double lat = junctions.stream().collect(Collectors.averagingDouble(LatLon::lat));
        double lon = junctions.stream().collect(Collectors.averagingDouble(LatLon::lon));
        return new Place.AtPoint(junctions.stream()
                .min(Comparator.comparingDouble(new LatLon(lat, lon)::metersTo))
                .orElseThrow());
    }

    /** A name without its case and accents. */
    public static String key(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
