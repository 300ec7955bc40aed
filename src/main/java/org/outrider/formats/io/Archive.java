package org.outrider.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.outrider.report.Words;

/** The files of a folder or a zip. A zip is read in place and never extracted, so its names cannot lead anywhere. */
public final class Archive {
    private static final int DIRECTORY_RECORD = 0x504B0102;

    /** The path lies within the archive, and is in lower case with forward slashes. */
    public record File(String path, Source source) {
        /** Without its folders, or a last {@code .gz}. */
        public String name() {
            return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.(gz|bz2)$", "");
        }
    }

    private final Source source;
    private final List<File> files = new ArrayList<>();
    private final Set<File> asked = new HashSet<>();

    private Archive(Source source) {
        this.source = source;
    }

    public static Archive of(Source source) throws IOException {
        Archive archive = new Archive(source);
        Optional<Path> folder = source.folder();
        if (folder.isPresent()) {
            archive.listFolder(folder.get());
        } else {
            archive.listZip();
        }
        archive.files.removeIf(
                file -> file.name().startsWith(".") || file.path().startsWith("__macosx/"));
        archive.files.sort(Comparator.comparing(File::path));
        return archive;
    }

    public Source source() {
        return source;
    }

    public List<File> files() {
        return files;
    }

    /** The one file whose name matches the pattern. */
    public Optional<Source> find(String namePattern) {
        List<File> found =
                files.stream().filter(file -> file.name().matches(namePattern)).toList();
        if (found.size() > 1) {
            throw source.error("It is not clear which of these to read: "
                    + Words.some(
                            found.stream().map(file -> Words.quote(file.path())).toList()) + ". Keep only one.");
        }
        asked.addAll(found);
        return found.stream().findFirst().map(File::source);
    }

    /** Lists the files that {@link #find} never gave out. */
    public void reportUnread(ImportContext job) {
        List<String> unread = files.stream()
                .filter(file -> !asked.contains(file))
                .map(file -> Words.quote(file.path()))
                .toList();
        if (!unread.isEmpty()) {
            job.dropped("Files that are no part of the network: " + Words.some(unread)
                    + ". Trips and hazard layers are imported on their own.");
        }
    }

    public Optional<Source> findAt(String path) {
        return files.stream()
                .filter(file -> file.path().equalsIgnoreCase(path))
                .findFirst()
                .map(File::source);
    }

    /** Whether this is an xlsx file. */
    public boolean isWorkbook() {
        if (findAt("content.xml").isPresent() || findAt("xl/workbook.bin").isPresent()) {
            throw source.error("This kind of spreadsheet cannot be read. Save it as .xlsx or CSV.");
        }
        return findAt("xl/workbook.xml").isPresent();
    }

    private void listFolder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = path.getFileName().toString();
                // Only a file that is read has to keep to the limits.
                Source.Reading<InputStream> content =
                        () -> Source.of(path, source.name() + "/" + name).open();
                add(name, new Source(source.name() + "/" + name, content, Files.size(path), 0, null));
            }
        }
    }

    private void listZip() throws IOException {
        checkDirectorySize();
        Source.Reading<SeekableByteChannel> channel = channel();
        long unpacked = 0;
        try (ZipFile zip = open(channel)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    unpacked += Math.min(entry.getSize(), Limits.UNPACKED_BYTES + 1);
                    source.checkUnpackedSize(unpacked);
                    String name =
                            source.name() + "/" + Words.quote(entry.getName()).replace("\"", "");
                    add(
                            entry.getName(),
                            new Source(name, () -> read(channel, entry), entry.getSize(), source.depth() + 1, null));
                }
            }
        }
    }

    private void add(String path, Source file) {
        files.add(new File(path.replace('\\', '/').toLowerCase(Locale.ROOT), file));
        source.checkLimit(files.size(), Limits.ARCHIVE_ENTRIES, "file");
    }

    /** The library loads a zip's whole directory before it can be counted, so its records are counted first. */
    private void checkDirectorySize() throws IOException {
        try (InputStream in = source.open()) {
            byte[] buffer = new byte[1 << 16];
            int window = 0;
            int records = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                for (int at = 0; at < read; at++) {
                    window = (window << Byte.SIZE) | (buffer[at] & 0xFF);
                    records += window == DIRECTORY_RECORD ? 1 : 0;
                }
                source.checkLimit(records, Limits.ARCHIVE_ENTRIES, "file");
            }
        }
    }

    private Source.Reading<SeekableByteChannel> channel() throws IOException {
        Optional<Path> file = source.findPlainFile();
        if (file.isPresent()) {
            return () -> Files.newByteChannel(file.get());
        }
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(Limits.INNER_ZIP_BYTES);
            if (in.read() >= 0) {
                throw source.error("This zip is over " + (Limits.INNER_ZIP_BYTES >> 20)
                        + " MB and is itself packed. Unpack the outer file first.");
            }
            return () -> new SeekableInMemoryByteChannel(bytes);
        }
    }

    private static ZipFile open(Source.Reading<SeekableByteChannel> channel) throws IOException {
        SeekableByteChannel opened = channel.call();
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(opened)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw new IOException("the zip's list of files cannot be read", e);
        }
    }

    private InputStream read(Source.Reading<SeekableByteChannel> channel, ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw source.error("The zip is protected by a password. Unpack it first.");
        }
        if (entry.getMethod() > ZipMethod.BZIP2.getCode()) {
            throw source.error("The zip is packed in an unusual way. Unpack it first.");
        }
        ZipFile zip = open(channel);
        try {
            return new EntryStream(zip, entry);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw new IOException("a file in the zip cannot be read", e);
        }
    }

    /** Holds an entry to the size and checksum that the zip states, which the library does not. */
    private static final class EntryStream extends ProxyInputStream {
        private final ZipFile zip;
        private final ZipArchiveEntry entry;
        private long count;

        EntryStream(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            super(new CheckedInputStream(zip.getInputStream(zip.getEntry(entry.getName())), new CRC32()));
            this.zip = zip;
            this.entry = entry;
        }

        @Override
        protected void afterRead(int read) throws IOException {
            count += Math.max(0, read);
            boolean ended = read < 0 || count == entry.getSize();
            if (count > entry.getSize()
                    || (ended && ((CheckedInputStream) in).getChecksum().getValue() != entry.getCrc())) {
                throw new IOException("its checksum is wrong");
            }
        }

        @Override
        public void close() throws IOException {
            try (zip) {
                super.close();
            }
        }
    }
}
