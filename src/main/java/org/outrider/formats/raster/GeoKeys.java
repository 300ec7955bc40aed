package org.outrider.formats.raster;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outrider.report.Figures;

/** The keys in which a GeoTIFF gives its coordinate system, turned into a code or into well-known text. */
final class GeoKeys {
    private static final int DIRECTORY = 34735;
    private static final int NUMBERS = 34736;
    private static final int TEXTS = 34737;

    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int RADIUS = 2057;
    private static final int MINOR_RADIUS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN = 2061;
    private static final int PROJECTED = 3072;
    private static final int CONVERSION = 3074;
    private static final int METHOD = 3075;
    private static final int UNIT = 3076;
    private static final int UNIT_METERS = 3077;
    private static final int USER_DEFINED = 32767;

    private static final String ESRI_TEXT = "ESRI PE String = ";
    private static final String UNKNOWN = "user-defined";

    /** WGS 84, NAD 83 and ETRS 89, whose ellipsoid a file need not spell out. */
    private static final Set<Integer> MODERN_DATUMS = Set.of(4326, 4269, 4258, 6326, 6269, 6258);

    private static final Map<Integer, Double> UNITS = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200.0 / 3937);

    private static final Map<Integer, String> METHODS = Map.of(
            1, "Transverse_Mercator",
            7, "Mercator",
            8, "Lambert_Conformal_Conic",
            9, "Lambert_Conformal_Conic",
            10, "Lambert_Azimuthal_Equal_Area",
            11, "Albers",
            16, "Oblique_Stereographic",
            18, "Cassini");

    private static final Map<Integer, String> PARAMETERS = Map.ofEntries(
            Map.entry(3078, "standard_parallel_1"),
            Map.entry(3079, "standard_parallel_2"),
            Map.entry(3080, "central_meridian"),
            Map.entry(3081, "latitude_of_origin"),
            Map.entry(3082, "false_easting"),
            Map.entry(3083, "false_northing"),
            Map.entry(3084, "central_meridian"),
            Map.entry(3085, "latitude_of_origin"),
            Map.entry(3086, "false_easting"),
            Map.entry(3087, "false_northing"),
            Map.entry(3088, "central_meridian"),
            Map.entry(3089, "latitude_of_origin"),
            Map.entry(3092, "scale_factor"));

    private final Map<Integer, Double> keys = new HashMap<>();
    private final String texts;

    GeoKeys(TiffTags tags) throws IOException {
        double[] directory = tags.numbers(DIRECTORY);
        double[] numbers = tags.numbers(NUMBERS);
        texts = tags.text(TEXTS);
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int value = (int) directory[at + 3];
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], (double) value);
            } else if (directory[at + 1] == NUMBERS && value >= 0 && value < numbers.length) {
                keys.put((int) directory[at], numbers[value]);
            }
        }
    }

    /** Whether the file's coordinates are those of the cells' centres, and not of their corners. */
    boolean cellsArePoints() {
        return code(RASTER_TYPE) == 2;
    }

    /** Empty if the file has no coordinate system. */
    String definition() {
        boolean projected = code(MODEL) == 1 || keys.containsKey(PROJECTED);
        int code = code(projected ? PROJECTED : GEOGRAPHIC);
        if (code > 0 && code != USER_DEFINED) {
            return "EPSG:" + code;
        }
        if (texts.contains(ESRI_TEXT)) {
            return texts.substring(texts.indexOf(ESRI_TEXT) + ESRI_TEXT.length())
                    .replaceFirst("(?s)\\|.*", "");
        }
        if (!keys.containsKey(GEOGRAPHIC) && !keys.containsKey(DATUM)) {
            return "";
        }
        if (!keys.containsKey(RADIUS)
                && !MODERN_DATUMS.contains(code(GEOGRAPHIC))
                && !MODERN_DATUMS.contains(code(DATUM))) {
            return UNKNOWN;
        }
        return projected ? projectedText() : geographicText();
    }

    private String geographicText() {
        double radius = keys.getOrDefault(RADIUS, 6_378_137.0);
        double minor = keys.getOrDefault(MINOR_RADIUS, 6_356_752.314);
        double flattening = keys.getOrDefault(INVERSE_FLATTENING, minor == radius ? 0 : radius / (radius - minor));
        return "GEOGCS[\"its own system\",DATUM[\"the raster's datum\",SPHEROID[\"\"," + Figures.plain(radius) + ","
                + Figures.plain(flattening) + "]],PRIMEM[\"\"," + Figures.plain(keys.getOrDefault(MERIDIAN, 0.0))
                + "],UNIT[\"degree\",0.0174532925199433]]";
    }

    private String projectedText() {
        double unit = UNITS.getOrDefault(code(UNIT), keys.getOrDefault(UNIT_METERS, 1.0));
        String method = METHODS.get(code(METHOD));
        Map<String, Double> values = new TreeMap<>();
        new TreeMap<>(PARAMETERS)
                .forEach((key, name) -> values.compute(name, (any, old) -> keys.getOrDefault(key, old)));
        // The codes 16001 to 16060 are the northern UTM zones, and those a hundred higher the southern ones.
        int zone = code(CONVERSION) % 100;
        int hemisphere = code(CONVERSION) / 100 - 160;
        if (method == null && (hemisphere == 0 || hemisphere == 1) && zone <= 60) {
            method = METHODS.get(1);
            values.put("central_meridian", 6.0 * zone - 183);
            values.put("scale_factor", 0.9996);
            values.put("false_easting", 500_000 / unit);
            values.put("false_northing", hemisphere * 1e7 / unit);
        }
        return method == null
                ? UNKNOWN
                : "PROJCS[\"its own system\"," + geographicText() + ",PROJECTION[\"" + method + "\"],"
                        + values.entrySet().stream()
                                .map(each ->
                                        "PARAMETER[\"" + each.getKey() + "\"," + Figures.plain(each.getValue()) + "],")
                                .collect(Collectors.joining())
                        + "UNIT[\"\"," + Figures.plain(unit) + "]]";
    }

    private int code(int key) {
        return keys.getOrDefault(key, 0.0).intValue();
    }
}
