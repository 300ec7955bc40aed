package org.outrider.formats.table;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.outrider.formats.io.Source;

/** The cells of one sheet, or of a text file split at one delimiter. It can be scanned many times. */
interface Grid {
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(long line, List<String> cells);
    }

    /** What to name in messages. */
    Source source();

    void scan(DoubleConsumer progress, Visitor visitor) throws IOException;

    /** Whether a point is the decimal mark that such a file would use. */
    boolean suggestsDecimalPoint();
}
