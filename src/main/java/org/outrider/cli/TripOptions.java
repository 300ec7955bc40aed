package org.outrider.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.trips.ImportedTrips;
import org.outrider.formats.trips.TripFiles;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.network.Place;
import picocli.CommandLine.Option;

/** The options that say who drives where. */
final class TripOptions {
    @Option(names = "--from", paramLabel = "A", description = "The origin: a node id, or lat,lon.")
    @Nullable
    String from;

    @Option(
            names = "--to",
            paramLabel = "B",
            description = "The destination, likewise. Repeat it if any of several will do.")
    List<String> to = new ArrayList<>();

    @Option(
            names = "--vehicles",
            paramLabel = "T",
            description = "Vehicles that follow the information, probes not counted. Default: 1.")
    @Nullable
    Integer vehicles;

    @Option(
            names = "--trip",
            paramLabel = "A:B:T",
            description = "In place of the three above, once for each trip. B may be several places joined by '|'.")
    List<String> trips = new ArrayList<>();

    @Option(names = "--trips", paramLabel = "FILE", description = "Likewise, from a table or a TNTP trips file.")
    @Nullable
    Path file;

    /** Finds the mistakes that need no network, before a large one is read. */
    void check() {
        boolean single = trips.isEmpty() && file == null;
        if (single ? from == null || to.isEmpty() : from != null || !to.isEmpty() || vehicles != null) {
            throw new InputException(
                    "Give either --from and --to, with --vehicles if you like, or --trip A:B:T for each trip, or --trips FILE.");
        }
    }

    List<Trip> trips(Network network, ImportOptions options, ImportReports reports) {
        if (from != null) {
            return List.of(trip(from, to, Objects.requireNonNullElse(vehicles, 1), network));
        }
        List<Trip> all = new ArrayList<>();
        if (file != null) {
            ImportedTrips imported = TripFiles.read(file, file.toString(), network, options);
            reports.add(file, imported.report());
            all.addAll(imported.trips());
        }
        trips.forEach(text -> all.add(parse(text, network)));
        return all;
    }

    private static Trip parse(String text, Network network) {
        int last = text.lastIndexOf(':');
        int first = text.indexOf(':');
        if (first == last || !text.substring(last + 1).strip().matches("-?\\d{1,9}")) {
            throw new InputException("--trip " + text + " is not origin:destination:vehicles, such as 1:10:30.");
        }
        // A node's id may hold colons of its own.
        for (int colon = first; colon < last; colon = text.indexOf(':', colon + 1)) {
            if (network.findNode(text.substring(0, colon)).isPresent()) {
                first = colon;
            }
        }
        String ends = text.substring(first + 1, last);
        List<String> destinations =
                network.findNode(ends).isPresent() ? List.of(ends) : Arrays.asList(ends.split("\\|", -1));
        return trip(
                text.substring(0, first),
                destinations,
                Integer.parseInt(text.substring(last + 1).strip()),
                network);
    }

    private static Trip trip(String origin, List<String> destinations, int vehicles, Network network) {
        return new Trip(
                "",
                Place.parse(origin, network),
                destinations.stream().map(end -> Place.parse(end, network)).toList(),
                vehicles);
    }
}
