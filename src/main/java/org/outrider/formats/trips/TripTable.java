package org.outrider.formats.trips;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Locator;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.report.Words;

/** Reads a table of trips. Rows with the same name are one trip, which may end at any of their destinations. */
final class TripTable {
    private static final int MAX_DESTINATIONS = 200;

    /** The columns that can give one end of a trip: a place, or a latitude and a longitude. */
    private record End(Column place, Column lat, Column lon) {
        static End named(String... names) {
            return new End(
                    Column.text(with(names, "", "s", "_node_id", "_node", "_id", "_1")),
                    Column.number(with(names, "_lat", "_latitude")),
                    Column.number(with(names, "_lon", "_longitude", "_lng", "_long")));
        }

        private static String[] with(String[] names, String... endings) {
            return Stream.of(names)
                    .flatMap(name -> Stream.of(endings).map(ending -> name + ending))
                    .toArray(String[]::new);
        }

        /** The header needs one of the two forms. */
        Column either() {
            return new Column(
                    Stream.concat(place.names().stream(), lat.names().stream()).toList(), true, false);
        }
    }

    private static final Column NAME = Column.text("name", "trip", "trip_name");
    private static final Column VEHICLES =
            Column.number("vehicles", "vehicle_count", "cars", "volume", "demand", "flow");
    private static final End ORIGIN = End.named("origin", "from");
    private static final End DESTINATION = End.named("destination", "to", "dest");
    private static final List<Column> FURTHER_DESTINATIONS = IntStream.rangeClosed(2, 20)
            .mapToObj(number -> Column.text("destination_" + number))
            .toList();

    private static final class Rows {
        final long line;
        final String name;
        final Place origin;
        final Set<Place> destinations = new LinkedHashSet<>();
        int vehicles;

        Rows(long line, String name, Place origin) {
            this.line = line;
            this.name = name;
            this.origin = origin;
        }
    }

    private final Network network;
    private final Locator locator;
    private final ImportContext job;
    private final Map<Object, Rows> trips = new LinkedHashMap<>();

    private TripTable(Network network, ImportContext job) {
        this.network = network;
        this.job = job;
        locator = new Locator(network, new Access(false, true, true, true));
    }

    static List<Trip> read(Source source, Network network, ImportContext job) {
        job.format("Trips table");
        List<Column> columns = new ArrayList<>(List.of(NAME, VEHICLES));
        for (End end : List.of(ORIGIN, DESTINATION)) {
            columns.addAll(List.of(end.either(), end.place(), end.lat(), end.lon()));
        }
        columns.addAll(FURTHER_DESTINATIONS);
        Table table = Table.open(source, "a table of trips", columns, job);
        TripTable reader = new TripTable(network, job);
        table.forEach(fraction -> {}, reader::add);
        table.reportUnusedColumns(job);
        List<String> uncounted = reader.trips.values().stream()
                .filter(rows -> rows.vehicles == 0)
                .map(rows -> "line " + rows.line)
                .toList();
        if (!uncounted.isEmpty()) {
            job.warn("A trip with no number of vehicles was given 1: " + Words.some(uncounted) + ".");
        }
        if (reader.trips.values().stream().map(rows -> rows.origin).distinct().count() < reader.trips.size()) {
            job.assumed(
                    "Rows with the same origin and another name, or none, are separate trips: their vehicles add up.");
        }
        return reader.trips.values().stream()
                .map(rows ->
                        new Trip(rows.name, rows.origin, List.copyOf(rows.destinations), Math.max(1, rows.vehicles)))
                .toList();
    }

    private void add(Row row) {
        long vehicles = row.has(VEHICLES) ? row.getWholeNumber(VEHICLES) : 0;
        if (row.has(VEHICLES) && (vehicles < 1 || vehicles > Integer.MAX_VALUE)) {
            throw row.error(VEHICLES, "is not a number of vehicles, 1 or more.");
        }
        List<Place> origins = places(row, ORIGIN);
        if (origins.size() > 1) {
            throw row.error("A trip has one origin. Give each origin a row of its own.");
        }
        String name = row.text(NAME);
        Rows trip = trips.computeIfAbsent(
                name.isEmpty() ? row.line() : List.of(key(name), origins.get(0)),
                any -> new Rows(row.line(), name, origins.get(0)));
        if (trip.line != row.line()) {
            if (vehicles > 0 && trip.vehicles > 0 && vehicles != trip.vehicles) {
                throw row.error("The trip " + Words.quote(name) + " has " + trip.vehicles + " vehicles on line "
                        + trip.line + ". Rows with one name and origin are one trip; name them apart if they are two.");
            }
            job.assumed("Rows with the same name and origin are one trip, which may end at any of their destinations.");
        }
        trip.vehicles = Math.max(trip.vehicles, (int) vehicles);
        trip.destinations.addAll(places(row, DESTINATION));
        FURTHER_DESTINATIONS.stream().filter(row::has).forEach(column -> trip.destinations.addAll(places(row, column)));
        if (trips.size() > Problem.MAX_TRIPS || trip.destinations.size() > MAX_DESTINATIONS) {
            throw row.error(
                    "The limit is " + Problem.MAX_TRIPS + " trips, with " + MAX_DESTINATIONS + " destinations each.");
        }
    }

    /** A name typed in another case would otherwise count its vehicles twice. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Coordinates win, since the place beside them is then most often a label. */
    private List<Place> places(Row row, End end) {
        if (!row.has(end.lat()) && !row.has(end.lon())) {
            return places(row, end.place());
        }
        double lat = row.getNumber(end.lat());
        double lon = row.getNumber(end.lon());
        return List.of(checked(row, () -> new Place.AtPoint(new LatLon(lat, lon))));
    }

    private List<Place> places(Row row, Column column) {
        String cell = row.getId(column);
        List<Place> places = (network.findNode(cell).isPresent() ? Stream.of(cell) : Stream.of(cell.split("[|;\n]")))
                .filter(text -> !text.isBlank())
                .map(text -> checked(row, () -> Place.parse(text, network)))
                .toList();
        if (places.isEmpty()) {
            throw row.error(column, "is neither a node id nor a point.");
        }
        return places;
    }

    private Place checked(Row row, Supplier<Place> parser) {
        return row.checked(() -> {
            Place place = parser.get();
            locator.getNode(place);
            return place;
        });
    }
}
