package org.outrider.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.formats.table.TableWriter;

/** One flat table with the figures, the plan, the routes and the playbook. */
public final class CsvExport {
    private CsvExport() {}

    public static void write(Problem problem, Result result, OutputStream out) throws IOException {
        List<String> headings = new ArrayList<>(Item.FIELDS);
        headings.addAll(List.of("latitude", "longitude"));
        TableWriter table = new TableWriter(out, headings);
        for (Item item : Items.of(problem, result)) {
            List<Object> cells = new ArrayList<>(item.values());
            boolean point = item.shape().size() == 1;
            cells.add(point ? Degrees.of(item.shape().get(0).lat()).doubleValue() : Double.NaN);
            cells.add(point ? Degrees.of(item.shape().get(0).lon()).doubleValue() : Double.NaN);
            table.row(cells);
        }
        table.finish();
    }
}
