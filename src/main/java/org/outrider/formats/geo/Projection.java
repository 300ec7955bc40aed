package org.outrider.formats.geo;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.report.Figures;
import org.outrider.report.Words;

/**
 * Takes a file's coordinates to WGS 84. The east-west coordinate always comes first, as it does in GIS files.
 *
 * <p>It takes codes and well-known text but no PROJ strings, since those can name files to load.
 */
public final class Projection {
    /** For coordinates that are longitude and latitude already. */
    public static final Projection NONE = new Projection("longitude and latitude", null);

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:.{0,60}(EPSG|ESRI)(?:[:/][\\d.]{0,9}[:/]|[: ]{0,2}))?(\\d{4,6})");
    private static final Pattern WGS_84 = Pattern.compile("(?i).{0,60}CRS:?84h?|WGS ?(19)?84");

    /**
     * The methods on which the library agrees with GDAL. It is kilometres out on the polyconic, the oblique Mercator,
     * a Mercator with a standard parallel, and angles that are not in degrees from Greenwich.
     */
    private static final Pattern SOUND_METHODS =
            Pattern.compile("\\+proj=(utm|e?tmerc|lcc|aea|laea|sterea|somerc|krovak"
                    + "|cass|merc(?!.*\\+lat_ts=-?[1-9])|longlat(?!.*\\+pm=))\\b");

    private final String name;
    private final @Nullable CoordinateTransform transform;

    private @Nullable CoordinateTransform inverse;

    private Projection(String name, @Nullable CoordinateTransform transform) {
        this.name = name;
        this.transform = transform;
    }

    /** The system that the user states, or else the one in the file's definition, which may be empty. */
    public static Optional<Projection> stated(String definition, Source source, ImportContext job) {
        String text = job.options().crs().orElse(definition).strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            Projection projection = parse(text, job);
            if (projection.transform != null) {
                job.kept("Coordinates were converted from " + projection.name + ".");
            }
            return Optional.of(projection);
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            throw source.error(
                    "The coordinate system " + Words.quote(text)
                            + " is not known or not supported. Save the file in WGS 84, or state the system by its code, such as EPSG:32722.");
        }
    }

    private static Projection parse(String text, ImportContext job) {
        if (WGS_84.matcher(text).matches()) {
            return NONE;
        }
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return ofCode(
                    (code.group(1) == null ? "EPSG" : code.group(1).toUpperCase(Locale.ROOT)) + ":" + code.group(2),
                    job);
        }
        Wkt wkt = Wkt.parse(text);
        Optional<String> authority = wkt.findEpsgCode();
        if (authority.isPresent()) {
            try {
                return ofCode(authority.get(), job);
            } catch (Proj4jException newerThanOurList) {
                // The text spells the system out as well.
            }
        }
        return of(Words.quote(wkt.text(0)), new CRSFactory().createFromParameters(null, WktSystems.toProj(wkt, job)));
    }

    private static Projection ofCode(String code, ImportContext job) {
        if (code.equals("EPSG:4326")) {
            return NONE;
        }
        String parameters = new CRSFactory().createFromName(code).getParameterString();
        if (!SOUND_METHODS.matcher(parameters).find()) {
            throw new IllegalArgumentException(parameters);
        }
        if (!parameters.matches(".*(\\+datum=|\\+towgs84=|\\+nadgrids=@null|GRS80|WGS84).*")) {
            WktSystems.warnOfUnknownDatum(code, job);
        }
        // The library has no grid for NAD 27, and would leave such points where they are.
        return of(
                code,
                new CRSFactory().createFromParameters(code, parameters.replace("+datum=NAD27", WktSystems.NAD_27)));
    }

    private static Projection of(String name, CoordinateReferenceSystem system) {
        CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters(null, "+proj=longlat +datum=WGS84");
        return new Projection(name, new CoordinateTransformFactory().createTransform(system, wgs84));
    }

    /** The file's coordinates of a point. They are not numbers where the system does not reach. */
    public synchronized Coordinate fromLatLon(LatLon point) {
        if (transform == null) {
            return new Coordinate(point.lon(), point.lat());
        }
        if (inverse == null) {
            CoordinateReferenceSystem wgs84 = transform.getTargetCRS();
            CoordinateReferenceSystem files = transform.getSourceCRS();
            inverse = new CoordinateTransformFactory().createTransform(wgs84, files);
        }
        try {
            ProjCoordinate own = inverse.transform(new ProjCoordinate(point.lon(), point.lat()), new ProjCoordinate());
            return new Coordinate(own.x, own.y);
        } catch (Proj4jException | IllegalStateException e) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }

    /** Throws an {@link InputException}, which names no file, for a point that is not on the globe. */
    public synchronized LatLon toLatLon(double x, double y) {
        try {
            ProjCoordinate point = new ProjCoordinate(x, y);
            if (transform != null && Math.abs(x) < 1e9 && Math.abs(y) < 1e9) {
                point = transform.transform(point, new ProjCoordinate());
            }
            return new LatLon(point.y, point.x);
        } catch (Proj4jException | IllegalStateException | InputException e) {
            throw new InputException(
                    "The point " + Figures.significant(x, 6) + " " + Figures.significant(y, 6)
                            + " is not on the globe in " + name
                            + ". State the coordinate system by its code, such as EPSG:32722.",
                    e);
        }
    }
}
