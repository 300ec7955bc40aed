package org.outrider.formats.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.outrider.formats.Limits;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;

/** Collects the links of a file whose nodes are known by text ids. */
public final class NetworkBuilder {
    private final Source source;
    private final Map<String, Integer> nodeIndices = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    public NetworkBuilder(Source source) {
        this.source = source;
    }

    /** The index of a node, which is added if it is new. */
    public int node(String id) {
        return nodeIndices.computeIfAbsent(id, added -> nodeIndices.size());
    }

    public Set<String> nodeIds() {
        return nodeIndices.keySet();
    }

    public void add(Link link) {
        links.add(link);
        source.checkLimit(links.size(), Limits.LINKS, "link");
    }

    public Network build(Function<String, Node> nodeById, Import job) {
        if (links.isEmpty()) {
            throw source.error("It has no links that a car can use.");
        }
        job.kept(Words.count(links.size(), "directed link") + " between " + Words.count(nodeIndices.size(), "node")
                + ".");
        return new Network(nodeIds().stream().map(nodeById).toList(), links, List.of());
    }
}
