package org.outrider.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.network.InputException;
import org.outrider.network.Network;

/** The files that a result can be handed on as. */
public enum ResultFormat {
    GEOJSON("geojson", "application/geo+json"),
    CSV("csv", "text/csv"),
    GPX("gpx", "application/gpx+xml");

    private final String extension;
    private final String mediaType;

    ResultFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The two map formats need coordinates. */
    public boolean supports(Network network) {
        return this == CSV || network.hasCoordinates();
    }

    /** Refuses a network that this format cannot hold, so that a caller can find out before a long run. */
    public void checkSupports(Network network) {
        if (!supports(network)) {
            throw new InputException("This network has no coordinates, so its results export only as CSV.");
        }
    }

    /** Writes UTF-8, and leaves the stream open. The problem is the one that gave the result. */
    public void write(Problem problem, Result result, OutputStream out) throws IOException {
        checkSupports(problem.network());
        switch (this) {
            case GEOJSON -> GeoJsonExport.write(problem, result, out);
            case CSV -> CsvExport.write(problem, result, out);
            case GPX -> GpxExport.write(problem, result, out);
        }
    }
}
