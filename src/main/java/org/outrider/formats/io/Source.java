package org.outrider.formats.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** A named file that can be read many times. It is unpacked from gzip or bzip2 on the way, within the limits. */
public final class Source {
    private static final int HEAD_BYTES = 4096;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Work that reads files. */
    public interface Reading<T> {
        T call() throws IOException;
    }

    private final String name;
    private final Reading<InputStream> raw;
    private final long size;
    private final int depth;
    private final @Nullable Path path;

    Source(String name, Reading<InputStream> raw, long size, int depth, @Nullable Path path) {
        this.name = name;
        this.raw = raw;
        this.size = size;
        this.depth = depth;
        this.path = path;
    }

    /** A file or a folder. */
    public static Source of(Path file, String name) {
        long size = file.toFile().length();
        Source source = new Source(name, () -> Files.newInputStream(file), size, 0, file);
        if (size > Limits.FILE_BYTES) {
            throw source.error("The file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.");
        }
        if (Files.exists(file) && !Files.isDirectory(file) && !Files.isRegularFile(file)) {
            throw source.error("This is a pipe or a device. Save it as a file first.");
        }
        return source;
    }

    public static Source of(byte[] bytes, String name) {
        return new Source(name, () -> new ByteArrayInputStream(bytes), bytes.length, 0, null);
    }

    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String fileName() {
        return name.replaceFirst("[/\\\\]+$", "").replaceFirst("(?s).*[/\\\\]", "");
    }

    /** The name without its folders and extensions. */
    public String title() {
        return fileName().replaceFirst("(?<=.)(\\.\\p{Alpha}\\w{1,6}){1,3}$", "");
    }

    Optional<Path> folder() {
        return Optional.ofNullable(path).filter(Files::isDirectory);
    }

    /** The file on disk, if it holds this content as it is. */
    Optional<Path> findPlainFile() throws IOException {
        if (path == null) {
            return Optional.empty();
        }
        try (InputStream in = new BufferedInputStream(raw.call())) {
            return unpack(in) == null ? Optional.of(path) : Optional.empty();
        }
    }

    int depth() {
        return depth;
    }

    /** The same content, called something else in messages. */
    public Source renamed(String newName) {
        return new Source(newName, raw, size, depth, path);
    }

    public InputStream open() throws IOException {
        return open(fraction -> {});
    }

    /** Reports how much of the file has been read, from 0 to 1. */
    public InputStream open(DoubleConsumer progress) throws IOException {
        InputStream file = raw.call();
        try {
            InputStream in = new BufferedInputStream(
                    new CountingStream(file, bytes -> progress.accept(Math.min(1, bytes / (size + 1.0)))),
                    BUFFER_BYTES);
            for (int layers = depth; ; layers++) {
                if (layers > Limits.ARCHIVE_DEPTH) {
                    throw error("It is packed more than " + Limits.ARCHIVE_DEPTH + " times over. Unpack it first.");
                }
                InputStream unpacked = unpack(in);
                if (unpacked == null) {
                    return in;
                }
                in = new BufferedInputStream(new CountingStream(unpacked, this::checkUnpackedSize), BUFFER_BYTES);
            }
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static @Nullable InputStream unpack(InputStream in) throws IOException {
        in.mark(4);
        byte[] magic = in.readNBytes(4);
        in.reset();
        if (magic.length == 4 && magic[0] == 0x1F && magic[1] == (byte) 0x8B) {
            return new GZIPInputStream(in, BUFFER_BYTES);
        }
        return BZip2CompressorInputStream.matches(magic, magic.length)
                ? new BZip2CompressorInputStream(in, true)
                : null;
    }

    void checkUnpackedSize(long bytes) {
        if (bytes > Limits.UNPACKED_BYTES) {
            throw error("It unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB.");
        }
    }

    /** The first few thousand bytes, unpacked. */
    public byte[] head() throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    /** Runs the work, and words any failure to read as a refusal of this file. */
    public <T> T reading(Reading<T> work) {
        try {
            return work.call();
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(Objects.requireNonNull(e.getCause()));
        }
    }

    private InputException unreadable(IOException e) {
        String reason;
        if (e instanceof NoSuchFileException) {
            reason = "There is no such file.";
        } else if (e instanceof AccessDeniedException) {
            reason = "There is no permission to read it.";
        } else if (e instanceof EOFException) {
            reason = "The file is cut short. Download or copy it again.";
        } else {
            reason = "The file is damaged or cut short (" + e.getMessage() + "). Download or copy it again.";
        }
        return new InputException(name + ": " + reason, e);
    }

    public InputException error(String reason) {
        return new InputException(name + ": " + reason);
    }

    public InputException error(long line, String reason) {
        return new InputException(name + ", line " + line + ": " + reason);
    }

    /** Refuses the file once it holds more of something than a limit allows. */
    public void checkLimit(long count, long limit, String noun) {
        if (count > limit) {
            throw error("It holds more than the limit of " + Words.count(limit, noun) + ". Use a smaller extract.");
        }
    }
}
