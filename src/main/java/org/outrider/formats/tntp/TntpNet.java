package org.outrider.formats.tntp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.NetworkBuilder;
import org.outrider.formats.io.NetworkReader;
import org.outrider.formats.io.Source;
import org.outrider.formats.nodes.NodeFile;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Reads a TNTP net file. Each row is a link, numbered from 1, that costs its free-flow time. */
public final class TntpNet {
    /** Far above any real route, and still small enough to leave ordinary costs their digits. */
    private static final double CLOSED_MINUTES = 1e6;

    private static final int LENGTH_COLUMN = 3;
    private static final int TIME_COLUMN = 4;
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)time\\s*+\\(([^()]{1,20})\\)");

    private final Source source;
    private final ImportContext job;
    private final TntpFile file;
    private final NetworkBuilder builder;
    private final List<Integer> closed = new ArrayList<>();
    private final List<Long> untimedLines = new ArrayList<>();
    private TimeUnit unit = TimeUnit.MINUTES;
    private int timeColumn = TIME_COLUMN;
    private int width;
    private int linkCount;

    private TntpNet(Source source, ImportContext job) {
        this.source = source;
        this.job = job;
        file = new TntpFile(source);
        builder = new NetworkBuilder(source);
    }

    public static Optional<Risks> read(NetworkReader.Input input, ImportContext job) throws IOException {
        if (input.content() != Content.TNTP) {
            return Optional.empty();
        }
        Optional<NodeFile> nodes = input.nodes().map(file -> NodeFile.read(file, "", job));
        job.format("TNTP");
        TntpNet net = new TntpNet(input.source(), job);
        net.file.read(job, net::addLink);
        net.checkCount();
        net.markZones();
        nodes.ifPresent(file -> file.applyTo(net.builder));
        return Optional.of(net.withClosures(net.builder.build(job)));
    }

    private void addLink(long line, String text) {
        if (text.strip().toLowerCase(Locale.ROOT).startsWith("origin")) {
            throw source.error("This is a TNTP trips file. The network is in the net file.");
        }
        String row = text.replaceFirst("(?s)[;~].*", "").strip();
        if (row.isEmpty()) {
            return;
        }
        String[] cells = row.split("\\s+", -1);
        if (linkCount == 0) {
            width = cells.length;
            readHeader();
        }
        if (cells.length < width) {
            // Only the tabs show which cell was left empty.
            cells = Arrays.stream(row.split("\t", -1)).map(String::strip).toArray(String[]::new);
        }
        if (cells.length < width || cells.length <= timeColumn) {
            throw source.error(
                    line,
                    "The row has too few values. A link needs its two nodes, capacity, length and"
                            + " free-flow time, and as many values as the first row.");
        }
        int from = builder.node(file.node(cells[0], line));
        int to = builder.node(file.node(cells[1], line));
        builder.add(Link.plain(Integer.toString(linkCount + 1), from, to, minutes(cells, line)));
        linkCount++;
    }

    private void readHeader() {
        List<String> names = Arrays.stream(
                        file.header().strip().split(file.header().contains("\t") ? "\t+" : " +", -1))
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList();
        names.stream()
                .filter(name -> name.matches("(freeflow|ff)time.*"))
                .findFirst()
                .ifPresent(name -> timeColumn = names.indexOf(name));
        Matcher stated = TIME_UNIT.matcher(file.header() + file.text("ORIGINAL HEADER"));
        Optional<TimeUnit> known =
                job.options().timeUnit().or(() -> stated.find() ? TimeUnit.find(stated.group(1)) : Optional.empty());
        unit = known.orElse(TimeUnit.MINUTES);
        job.assumed(
                known.isPresent()
                        ? "Times are in " + unit + "."
                        : "Times are in minutes. The file does not say, so state the time unit if they are not.");
    }

    private double minutes(String[] cells, long line) {
        String time = cells[timeColumn];
        if (time.matches("(?i)inf(inity)?")) {
            closed.add(linkCount);
            return CLOSED_MINUTES;
        }
        if (time.isEmpty() && cells.length > LENGTH_COLUMN && file.number(cells[LENGTH_COLUMN], "length", line) == 0) {
            untimedLines.add(line);
            return 0;
        }
        double minutes = unit.toMinutes(file.number(time, "free-flow time", line));
        if (minutes > Cost.MAX_MINUTES) {
            throw source.error(line, "The free-flow time " + Words.quote(time) + " is too large.");
        }
        return minutes;
    }

    private void checkCount() {
        long stated = (long) file.findNumber("NUMBER OF LINKS").orElse(linkCount);
        String counts = "<NUMBER OF LINKS> says " + stated + ", but the file has " + linkCount + ".";
        if (linkCount < stated) {
            throw source.error(counts + " It may be cut short; if links were removed on purpose, correct the tag.");
        }
        if (linkCount > stated) {
            job.warn(counts + " All were kept.");
        }
        if (!untimedLines.isEmpty()) {
            job.assumed("A link with no time and no length takes no time: line " + Words.some(untimedLines) + ".");
        }
    }

    private void markZones() {
        double firstThrough = file.findNumber("FIRST THRU NODE").orElseGet(() -> {
            job.assumed("The file has no <FIRST THRU NODE>, so routes may pass through every node.");
            return 0;
        });
        for (int node = 0; node < builder.nodeIds().size(); node++) {
            if (Double.parseDouble(builder.nodeIds().get(node)) < firstThrough) {
                builder.markZone(node);
            }
        }
    }

    private Risks withClosures(Network network) {
        Risks.Builder risks = Risks.builder(network);
        if (!closed.isEmpty()) {
            job.warn("The time is infinite on " + Words.count(closed.size(), "link") + ", which count as closed, at "
                    + Words.count((long) CLOSED_MINUTES, "minute") + " each.");
            int cause = risks.addCause(
                    new Cause("tntp:closed", "A link of infinite time", List.of("closed"), List.of(1.0)));
            closed.forEach(link -> risks.assign(link, cause, List.of(new Cost(CLOSED_MINUTES, 0, true))));
        }
        return risks.build();
    }
}
