package org.outrider.formats.geo;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.outrider.formats.io.ImportContext;
import org.outrider.report.Words;

/** Translates the well-known text of a .prj file, which proj4j cannot read, into the parameters that it can. */
final class WktSystems {
    /** The mean shift for the contiguous United States, good to about ten metres. */
    static final String NAD_27 = "+ellps=clrk66 +towgs84=-8,160,176";

    /** Datums on the GRS 80 or WGS 84 ellipsoid lie within a metre or two of WGS 84. */
    private static final double MODERN_RADIUS_METERS = 6_378_137;

    private static final Map<String, String> METHODS = Map.ofEntries(
            entry("transversemercator|gausskruger", "tmerc"),
            entry("lambertconformalconic([12]sp)?", "lcc"),
            entry("albers(conicequalarea)?", "aea"),
            entry("mercator([12]sp|auxiliarysphere)?", "merc"),
            entry("lambertazimuthalequalarea", "laea"),
            entry("(double|oblique)stereographic", "sterea"),
            entry("cassini(soldner)?", "cass"),
            entry("hotineobliquemercatorazimuthcenter", "somerc"));

    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting", "x_0",
            "falsenorthing", "y_0",
            "centralmeridian", "lon_0",
            "longitudeofcenter", "lon_0",
            "latitudeoforigin", "lat_0",
            "latitudeofcenter", "lat_0",
            "standardparallel1", "lat_1",
            "standardparallel2", "lat_2",
            "scalefactor", "k_0",
            "azimuth", "alpha");

    /** Esri's text names a datum without its shift, which the EPSG entry for the same datum has. */
    private static final Map<String, Integer> OLDER_DATUMS = Map.ofEntries(
            entry("osgb1936", 4277),
            entry("amersfoort", 4289),
            entry("ch1903", 4149),
            entry("european(datum)?1950", 4230),
            entry("deutscheshauptdreiecksnetz", 4314),
            entry("southamerican(datum)?1969", 4618),
            entry("corregoalegre", 4225),
            entry("montemario", 4265),
            entry("belge1972", 4313),
            entry("mgi", 4312),
            entry("israel", 4141),
            entry("hongkong1980", 4611),
            entry("tokyo", 4301),
            entry("pulkovo1942", 4284),
            entry("ggrs1987", 4121),
            entry("ireland1965|tm65", 4299));

    private WktSystems() {}

    static String toProj(Wkt system, ImportContext job) {
        boolean projected = system.keyword().equals("PROJCS");
        Wkt geographic = projected ? system.get("GEOGCS") : system;
        if (geographic.get("PRIMEM").number(1) != 0
                || Math.abs(geographic.get("UNIT").number(1) - Math.toRadians(1)) > 1e-9) {
            throw new IllegalArgumentException("Not in degrees from Greenwich");
        }
        if (!projected) {
            return "+proj=longlat " + datum(geographic.get("DATUM"), job);
        }
        String name = system.get("PROJECTION").plainName();
        String method = lookUp(METHODS, name).orElseThrow(() -> new IllegalArgumentException(name));
        double unitMeters = system.get("UNIT").number(1);
        String values = parameters(system, method, unitMeters).entrySet().stream()
                .map(parameter -> " +" + parameter.getKey() + "=" + plain(parameter.getValue()))
                .collect(Collectors.joining());
        boolean webMercator =
                name.endsWith("auxiliarysphere") || system.plainName().matches(".*(pseudo|web)mercator.*");
        return "+proj=" + method + values + " +to_meter=" + unitMeters + " "
                + (webMercator ? "+a=6378137 +b=6378137 +nadgrids=@null" : datum(geographic.get("DATUM"), job));
    }

    private static Map<String, Double> parameters(Wkt system, String method, double unitMeters) {
        Map<String, Double> values = new HashMap<>();
        for (Wkt clause : system.children()) {
            String key = clause.keyword().equals("PARAMETER") ? PARAMETERS.get(clause.plainName()) : null;
            if (key != null) {
                values.put(key, clause.number(1) * (key.equals("x_0") || key.equals("y_0") ? unitMeters : 1));
            }
        }
        // Only the Swiss form of the oblique Mercator, which runs due east, is supported.
        Double azimuth = values.remove("alpha");
        if (azimuth != null && azimuth != 90) {
            throw new IllegalArgumentException("Oblique Mercator");
        }
        if (method.equals("lcc")) {
            double first = values.getOrDefault("lat_1", values.getOrDefault("lat_0", 0.0));
            values.put("lat_1", first);
            values.putIfAbsent("lat_2", first);
        } else if (method.equals("merc") && values.getOrDefault("lat_1", 0.0) != 0) {
            throw new IllegalArgumentException("Mercator with a standard parallel");
        }
        return values;
    }

    private static String datum(Wkt datum, ImportContext job) {
        Wkt spheroid = datum.get("SPHEROID");
        // The library misreads +rf, so the flattening goes in as the minor axis.
        double flattening = spheroid.number(2) == 0 ? 0 : 1 / spheroid.number(2);
        String shape = "+a=" + plain(spheroid.number(1)) + " +b=" + plain(spheroid.number(1) * (1 - flattening));
        Optional<Wkt> shift = datum.find("TOWGS84");
        if (shift.isPresent()) {
            return shape + " +towgs84="
                    + shift.get().values().stream()
                            .map(value -> plain(Double.parseDouble(value)))
                            .collect(Collectors.joining(","));
        }
        String name = datum.text(0).startsWith("D_") ? datum.plainName().substring(1) : datum.plainName();
        if (name.matches("northamerican(datum)?1927")) {
            return NAD_27;
        }
        Optional<Integer> code = lookUp(OLDER_DATUMS, name);
        if (code.isPresent()) {
            return Arrays.stream(new CRSFactory()
                            .createFromName("EPSG:" + code.get())
                            .getParameters())
                    .filter(parameter -> !parameter.startsWith("+proj"))
                    .collect(Collectors.joining(" "));
        }
        if (spheroid.number(1) != MODERN_RADIUS_METERS) {
            warnOfUnknownDatum(Words.quote(datum.text(0)), job);
        }
        return shape;
    }

    static void warnOfUnknownDatum(String name, ImportContext job) {
        job.warn("The shift from " + name + " to WGS 84 is not known, so positions may be off by a few hundred metres."
                + " Check them on the map, or save the file in WGS 84.");
    }

    private static <T> Optional<T> lookUp(Map<String, T> byPattern, String name) {
        return byPattern.entrySet().stream()
                .filter(entry -> name.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The library reads the E of an exponent in an angle as east. */
    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
