package org.outrider.formats.geo;

import java.io.IOException;
import java.util.Optional;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;

/** Reads one format of map layer. {@code HazardLayer} lists them all. */
public interface LayerReader {
    /** Fills the layer from its source, or returns false if that is in another format. */
    boolean read(FeatureLayer layer, Content content, Optional<Archive> archive, ImportContext job) throws IOException;
}
