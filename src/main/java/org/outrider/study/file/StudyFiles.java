package org.outrider.study.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.NetworkFiles;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.examples.Examples;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.JsonText;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.formats.stored.StoredNetwork;
import org.outrider.network.InputException;
import org.outrider.report.Words;
import org.outrider.risk.Resolution;
import org.outrider.study.StoredNames;
import org.outrider.study.file.StudyDocument.NetworkPart;

/** Reads and writes study files. Whatever is wrong with one ends in an {@link InputException}. */
public final class StudyFiles {
    public static final int MAX_RULES = 1000;

    /** Supplies the network that a file does not hold, or replaces the one that it does. */
    private interface NetworkFinder {
        ImportedNetwork find(NetworkPart part) throws IOException;
    }

    private StudyFiles() {}

    /** Writes the network into the file too, so that its ids are the same wherever it opens. Leaves the stream open. */
    public static void write(StudyFile study, OutputStream out) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        StoredNetwork.write(study.network(), data);
        NetworkPart network =
                new NetworkPart(study.networkName(), data.toByteArray(), null, null, null, null, null, null);
        JsonBinding.write(
                new StudyDocument(StudyDocument.FORMAT, StudyDocument.VERSION, study.name(), study.inputs(), network),
                out);
    }

    /** Whether a file is JSON, and so should be read as a study rather than as a network. */
    public static boolean isJson(Path file, String displayName) {
        Source source = Source.of(file, displayName);
        return source.reading(() -> Content.of(source)) == Content.JSON;
    }

    /** For a file that someone else sent. It opens no other file and no address, whatever the file says. */
    public static StudyFile read(Path file, String displayName) {
        return read(Source.of(file, displayName), StudyFiles::heldNetwork);
    }

    /** For the command line only: a network that the file names is read from disk, relative to the file. */
    public static StudyFile readLocal(Path file) {
        return read(
                Source.of(file, file.toString()),
                part -> part.file() == null ? heldNetwork(part) : namedNetwork(file, part, part.file()));
    }

    /** Puts the study on this network, in place of any that the file holds or names. It opens no other file. */
    public static StudyFile readOnto(ImportedNetwork network, Path file, String displayName) {
        return read(Source.of(file, displayName), part -> network);
    }

    /** Reads a record that holds parts of a study, with a study file's defaults and limits. */
    public static <T> T readPart(byte[] text, String displayName, Class<T> type) {
        Source source = Source.of(text, displayName);
        ImportContext job = new ImportContext(ImportOptions.DEFAULT, ImportMonitor.NONE);
        return source.reading(() -> JsonText.readAtMost(
                Limits.STUDY_TOKENS, Limits.STUDY_CHARS, source, job, json -> JsonBinding.read(json, source, type)));
    }

    private static StudyFile read(Source source, NetworkFinder finder) {
        return source.reading(() -> {
            StudyDocument document = parse(source);
            NetworkPart part = Objects.requireNonNullElse(
                    document.network(), new NetworkPart(null, null, null, null, null, null, null, null));
            if (Stream.of(part.data(), part.example(), part.file())
                            .filter(Objects::nonNull)
                            .count()
                    > 1) {
                throw source.error("The network should have only one of data, example and file.");
            }
            source.checkLimit(document.inputs().rules().size(), MAX_RULES, "rule");
            try {
                ImportedNetwork network = finder.find(part);
                // Finds the rules that name links which this network lacks.
                new Resolution(network.risks(), document.inputs().rules());
                return new StudyFile(
                        firstName(document.name(), source.title(), "Study"),
                        firstName(part.name(), part.file(), part.example(), "Network"),
                        network,
                        document.inputs());
            } catch (InputException e) {
                throw new InputException(source.name() + ": " + e.getMessage(), e);
            }
        });
    }

    private static StudyDocument parse(Source source) throws IOException {
        ImportContext job = new ImportContext(ImportOptions.DEFAULT, ImportMonitor.NONE);
        // The version comes first, since the fields of a later one would only give misleading errors.
        if (Content.of(source) != Content.JSON || !JsonText.read(source, job, json -> isStudy(json, source))) {
            throw source.error(
                    "This is not a study file, which is JSON with \"format\": \"" + StudyDocument.FORMAT + "\"."
                            + " A network is read from OpenStreetMap, a table, TNTP or GMNS, and GeoJSON as a hazard layer.");
        }
        return JsonText.readAtMost(
                Limits.STUDY_TOKENS,
                Limits.STUDY_CHARS,
                source,
                job,
                json -> JsonBinding.read(json, source, StudyDocument.class));
    }

    private static boolean isStudy(JsonParser json, Source source) throws IOException {
        boolean study = false;
        double version = 0;
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            if (field.equalsIgnoreCase("format")) {
                study = json.getText().strip().equalsIgnoreCase(StudyDocument.FORMAT);
            } else if (field.equalsIgnoreCase("version")) {
                version = json.getValueAsDouble();
            }
            json.skipChildren();
        }
        if (study && version > StudyDocument.VERSION) {
            throw source.error("It was saved by a newer version of Outrider. Upgrade to open it.");
        }
        if (study && !(version >= 1)) {
            throw source.error("It needs \"version\": " + StudyDocument.VERSION + ".");
        }
        return study;
    }

    private static ImportedNetwork heldNetwork(NetworkPart part) throws IOException {
        if (part.data() != null) {
            return StoredNetwork.read(new ByteArrayInputStream(part.data()));
        }
        if (part.example() != null) {
            return Examples.named(part.example()).read();
        }
        throw new InputException(
                part.file() == null
                        ? "It has no network. Give the network's data, example or file."
                        : "Its network is in another file, " + Words.quote(part.file()) + ". To put both in one, use:"
                                + " run STUDY.json --save-study WHOLE.json");
    }

    private static ImportedNetwork namedNetwork(Path study, NetworkPart part, String file) {
        ImportOptions options = ImportOptions.DEFAULT;
        options = part.nodes() == null ? options : options.withNodes(beside(study, part.nodes()), part.nodes());
        options = part.timeUnit() == null ? options : options.withTimeUnit(TimeUnit.named(part.timeUnit()));
        options = part.crs() == null ? options : options.withCrs(part.crs());
        options = part.encoding() == null ? options : options.withEncoding(part.encoding());
        return NetworkFiles.read(beside(study, file), options, ImportMonitor.NONE);
    }

    private static Path beside(Path study, String file) {
        if (file.contains("://")) {
            throw new InputException(
                    "The network " + Words.quote(file) + " is an address. Download it, and name the file.");
        }
        try {
            // Either slash works on Windows, and only the forward one elsewhere.
            return study.resolveSibling(file.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException(Words.quote(file) + " is not the name of a file.", e);
        }
    }

    private static String firstName(@Nullable String... candidates) {
        String name = Stream.of(candidates)
                .filter(candidate -> candidate != null && !candidate.isBlank())
                .findFirst()
                .orElseThrow()
                .strip();
        return name.substring(0, Math.min(name.length(), StoredNames.MAX_LENGTH));
    }
}
