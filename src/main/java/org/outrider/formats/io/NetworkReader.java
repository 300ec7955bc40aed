package org.outrider.formats.io;

import java.io.IOException;
import java.util.Optional;
import org.outrider.risk.Risks;

/** Reads one format of network. {@code NetworkFormats} lists them all. */
public interface NetworkReader {
    /**
     * The file that holds the links, out of any folder or zip that it came in.
     *
     * @param isTable whether it is to be read as CSV or as a workbook
     * @param nodes the file of coordinates that the user gave, or that lay beside it
     * @param archive the folder or zip, if it held other files too
     */
    record Input(Source source, Content content, boolean isTable, Optional<Source> nodes, Optional<Archive> archive) {}

    /** Empty if the file is in another format. One that is in this format but unsound is refused. */
    Optional<Risks> read(Input input, ImportContext job) throws IOException;
}
