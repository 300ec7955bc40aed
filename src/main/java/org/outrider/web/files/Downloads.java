package org.outrider.web.files;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Locale;
import org.outrider.web.ui.Ui;

/** Makes rows that download a file, which is written only when it is asked for. */
public final class Downloads {
    private static final int MAX_NAME_LENGTH = 60;

    /** Writes a file's content. It runs outside the session, so it must touch no component. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final String baseName;

    /** The files are named after this, in letters that are safe in a header and on any disk. */
    public Downloads(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String cut =
                plain.substring(0, Math.min(plain.length(), MAX_NAME_LENGTH)).replaceAll("^-|-$", "");
        baseName = cut.isEmpty() ? "study" : cut;
    }

    /** The ending follows the base name, as in "-links.csv". */
    public Div row(String title, String detail, String ending, String mediaType, Content content) {
        DownloadHandler handler = event -> {
            event.setFileName(baseName + ending);
            event.setContentType(mediaType);
            try (OutputStream out = event.getOutputStream()) {
                content.writeTo(out);
            }
        };
        Anchor link = new Anchor(handler, AttachmentType.DOWNLOAD, title);
        return Ui.row(link, detail, Ui.span("badge", ending.substring(ending.lastIndexOf('.'))));
    }
}
