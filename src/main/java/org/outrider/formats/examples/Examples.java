package org.outrider.formats.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.io.Source;
import org.outrider.formats.networks.NetworkFormats;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** The networks that come with Outrider. */
public enum Examples {
    GOTHENBURG("gothenburg", "Gothenburg", "maps/gothenburg.osm.pbf"),
    NETWORK_1("network-1", "Network I of Ruiz Juri (2009)", "examples/network-1.csv"),
    NETWORK_1_TWO_STATE("network-1-two-state", "Network I, two states a link", "examples/network-1-two-state.csv"),
    NETWORK_2("network-2", "Network II of Ruiz Juri (2009)", "examples/network-2.csv");

    private final String id;
    private final String title;
    private final String resource;

    Examples(String id, String title, String resource) {
        this.id = id;
        this.title = title;
        this.resource = resource;
    }

    public static Examples named(String id) {
        return Arrays.stream(values())
                .filter(example -> example.id.equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no example " + Words.quote(id) + ". Choose from "
                        + Words.some(Arrays.stream(values()).map(Examples::id).toList()) + "."));
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public ImportedNetwork read() {
        return read(ImportMonitor.NONE);
    }

    public ImportedNetwork read(ImportMonitor monitor) {
        try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream("/" + resource), resource)) {
            return NetworkFormats.read(Source.of(in.readAllBytes(), title), ImportOptions.DEFAULT, monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
