package org.outrider.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.network.InputException;
import org.outrider.report.InputText;
import org.outrider.report.OverlapText;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;

/** Writes a command's files whole or not at all, so that a failure does not cost the user an earlier one. */
final class OutputFiles {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Warns of what the table cannot hold. */
    static void writeLinks(Path file, Risks risks, List<Rule> rules, PrintWriter err) {
        write(file, out -> LinkTableWriter.write(risks, out));
        if (rules.stream().anyMatch(Rule::isAboutArea)) {
            err.println("Warning: " + OverlapText.NO_OUTLINES);
        }
        if (!risks.scenarios().isEmpty()) {
            err.println("Warning: " + InputText.NO_SCENARIOS);
        }
    }

    /** Finds a bad name before a long run rather than after it. */
    static void check(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": This is a folder or a device. Give the name of a file to write.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException(file + ": Its folder does not exist, or cannot be written to.");
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notThereYet) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    static void write(Path file, Content content) {
        check(file);
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                    content.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new InputException(file + ": It cannot be written (" + e.getMessage() + ").", e);
        }
    }
}
