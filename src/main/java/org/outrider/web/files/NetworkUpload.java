package org.outrider.web.files;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.outrider.network.InputException;
import org.outrider.report.Words;
import org.outrider.study.imports.ImportChoices;
import org.outrider.study.imports.Imports;
import org.outrider.web.ui.Ui;

/** Uploads a network or a study file. Tables and transport formats get a chance to state what their files do not. */
public final class NetworkUpload extends Div {
    /** These say all there is to say. The name only skips the questions: the import still goes by content. */
    private static final Pattern SELF_DESCRIBING = Pattern.compile("(?i).*\\.(pbf|osm|json)(\\.(gz|bz2))?");

    private static final Pattern LINKS = Pattern.compile("(?i)link|net");

    private final Imports imports;
    private final Consumer<String> onStart;
    private final Div questions = Ui.div("form");
    private Optional<FileDrop.File> nodeTable = Optional.empty();

    /** The listener is given the id of the import. */
    public NetworkUpload(Imports imports, Consumer<String> onStart) {
        this.imports = imports;
        this.onStart = onStart;
        add(
                new FileDrop("Upload a network or a study…", true, this::received),
                Ui.hint(
                        "OpenStreetMap (.pbf, .osm, .gz, .bz2), a link table (.csv, .xlsx), TNTP, GMNS (a zip, or all its"
                                + " files at once), or an exported study (.json). Up to " + Imports.MAX_UPLOAD_MEGABYTES
                                + " MB."),
                questions);
    }

    private void received(List<FileDrop.File> files) {
        nodeTable = Optional.empty();
        questions.removeAll();
        if (files.size() == 1 && SELF_DESCRIBING.matcher(files.get(0).name()).matches()) {
            start(files, ImportChoices.NONE);
            return;
        }
        StatedOptions stated = new StatedOptions(true, true, () -> {});
        Paragraph nodes =
                Ui.hint("Without coordinates, in the file or in a node table, the network is drawn as a diagram.");
        questions.add(
                Ui.text(
                        "note good",
                        "Ready to import "
                                + files.stream()
                                        .map(FileDrop.File::name)
                                        .sorted()
                                        .collect(Collectors.joining(", ")) + ". The fields below are optional."),
                stated,
                new FileDrop("Add a node table…", false, table -> {
                    nodeTable = Optional.of(table.get(0));
                    nodes.setText("Coordinates will come from " + table.get(0).name() + ".");
                }),
                nodes,
                Ui.button(
                        "Import",
                        () -> start(
                                files,
                                stated.toChoices(
                                        nodeTable.map(FileDrop.File::name).orElse(""))),
                        ButtonVariant.LUMO_PRIMARY));
    }

    private void start(List<FileDrop.File> files, ImportChoices choices) {
        // Refuses an unknown encoding here, where it can still be corrected.
        choices.toOptions();
        try (InputStream content = files.size() == 1 ? files.get(0).open() : zip(files);
                InputStream nodes = nodeTable.isPresent() ? nodeTable.get().open() : InputStream.nullInputStream()) {
            onStart.accept(imports.start(nameOf(files), content, choices, nodes));
        } catch (IOException e) {
            throw new InputException("The upload could not be stored. Please try again.", e);
        }
    }

    /** Several files go by the one that seems to hold the links. */
    private static String nameOf(List<FileDrop.File> files) {
        List<String> names = files.stream().map(FileDrop.File::name).sorted().toList();
        return names.stream().filter(LINKS.asPredicate()).findFirst().orElse(names.get(0))
                + (names.size() == 1 ? "" : " and " + Words.count(names.size() - 1, "more file"));
    }

    /** The readers take a network of several files as an archive. */
    private static InputStream zip(List<FileDrop.File> files) throws IOException {
        if (files.stream().map(FileDrop.File::name).distinct().count() < files.size()) {
            throw new InputException("Two of the files have the same name.");
        }
        Path archive = Files.createTempFile("outrider-upload", ".zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (FileDrop.File file : files) {
                out.putNextEntry(new ZipEntry(file.name()));
                Files.copy(file.path(), out);
            }
        } catch (IOException e) {
            Files.delete(archive);
            throw e;
        }
        return Files.newInputStream(archive, StandardOpenOption.DELETE_ON_CLOSE);
    }
}
