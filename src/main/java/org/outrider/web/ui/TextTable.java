package org.outrider.web.ui;

import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.Arrays;

/** A small table of text. The first column holds labels, and the others figures. */
public final class TextTable extends NativeTable {
    public TextTable(String... headings) {
        addClassName("figures");
        if (headings.length > 0) {
            NativeTableRow head = getHead().addRow();
            Arrays.stream(headings).forEach(heading -> head.add(new NativeTableHeaderCell(heading)));
        }
    }

    public NativeTableRow addRow(String... cells) {
        NativeTableRow row = getBody().addRow();
        Arrays.stream(cells).forEach(cell -> row.addDataCell().setText(cell));
        return row;
    }
}
