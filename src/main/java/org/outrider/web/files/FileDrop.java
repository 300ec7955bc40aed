package org.outrider.web.files;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.outrider.formats.io.Limits;
import org.outrider.study.imports.Imports;
import org.outrider.web.ui.Ui;

/** Takes uploads into temporary files, which last until the next upload or until it leaves the screen. */
public final class FileDrop extends Div {
    private static final int MAX_FILES = 10;

    /** The name is only ever shown, never used as a path. */
    public record File(String name, Path path) {
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }

    private final Upload upload =
            new Upload((UploadHandler) event -> receive(event.getFileName(), event.getInputStream()));

    /** Files arrive on other threads, and the browser then reports that it has finished. */
    private final List<File> arrived = new CopyOnWriteArrayList<>();

    private List<File> held = List.of();

    /** The listener is given one file, or with {@code several}, all that were chosen at once. */
    public FileDrop(String label, boolean several, Consumer<List<File>> listener) {
        upload.setMaxFiles(several ? MAX_FILES : 1);
        upload.setMaxFileSize(Imports.MAX_UPLOAD_MEGABYTES << 20);
        upload.setUploadButton(new Button(label));
        upload.addFileRejectedListener(
                rejected -> Ui.showError("Choose " + (several ? "at most " + MAX_FILES + " files" : "one file")
                        + ", of up to " + Imports.MAX_UPLOAD_MEGABYTES + " MB."));
        upload.addAllFinishedListener(finished -> {
            if (!arrived.isEmpty()) {
                upload.clearFileList();
                delete(held);
                held = List.copyOf(arrived);
                arrived.clear();
                Ui.attempt(() -> listener.accept(held));
            }
        });
        addDetachListener(detach -> {
            delete(held);
            delete(arrived);
        });
        add(upload);
    }

    private void receive(String name, InputStream content) throws IOException {
        File file = new File(name, Files.createTempFile("outrider-upload", ""));
        try (OutputStream out = Files.newOutputStream(file.path())) {
            // One byte over is enough for the readers to refuse it by name.
            IOUtils.copyLarge(content, out, 0, Limits.FILE_BYTES + 1);
        } catch (IOException e) {
            delete(List.of(file));
            throw e;
        }
        arrived.add(file);
    }

    private static void delete(List<File> files) {
        files.forEach(file -> FileUtils.deleteQuietly(file.path().toFile()));
    }
}
