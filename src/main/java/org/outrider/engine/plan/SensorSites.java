package org.outrider.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.outrider.engine.Sites;
import org.outrider.engine.graph.FastModel;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** Users put sensors on links, and the engine reveals causes. This translates between the two. */
public final class SensorSites {
    private final FastModel model;
    private final Risks risks;
    private final Network network;
    private final Sites sites;
    private final double[] priceOfLink;

    public SensorSites(FastModel model, Sites sites) {
        this.model = model;
        this.sites = sites;
        risks = model.roads().risks();
        network = risks.network();
        priceOfLink = new double[network.linkCount()];
        Arrays.fill(priceOfLink, sites.defaultPrice());
        sites.prices().forEach((link, price) -> priceOfLink[network.getLink(link)] = price);
        sites.forbidden().forEach(link -> priceOfLink[network.getLink(link)] = Double.POSITIVE_INFINITY);
    }

    public SensorBudget budget(int count) {
        double[] prices = new double[risks.causes().size()];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
        for (int link = 0; link < priceOfLink.length; link++) {
            int cause = risks.causeOf(link);
            if (cause != Risks.NO_CAUSE) {
                prices[cause] = Math.min(prices[cause], priceOfLink[link]);
            }
        }
        return new SensorBudget(
                count,
                revealedBy(risks, sites.existing()),
                prices,
                Objects.requireNonNullElse(sites.budget(), Double.POSITIVE_INFINITY));
    }

    public static BitSet revealedBy(Risks risks, List<String> links) {
        BitSet revealed = new BitSet();
        links.stream()
                .mapToInt(link -> risks.causeOf(risks.network().getLink(link)))
                .filter(cause -> cause != Risks.NO_CAUSE)
                .forEach(revealed::set);
        return revealed;
    }

    /**
     * A plan with the existing sensors, then a link for each other cause. Any of a cause's links would do, so of the cheapest it
     * takes the longest that vehicles might drive.
     */
    public NamedPlan plan(BitSet causes, BitSet likelyArcs, boolean proven) {
        BitSet likely = new BitSet();
        likelyArcs.stream().forEach(arc -> likely.set(model.roads().link(arc)));
        List<String> links =
                new ArrayList<>(sites.existing().stream().distinct().toList());
        BitSet watched = revealedBy(risks, links);
        causes.stream()
                .filter(cause -> !watched.get(cause))
                .forEach(cause -> links.add(Arrays.stream(risks.linksOf(cause))
                        .boxed()
                        .min(Comparator.<Integer>comparingDouble(link -> priceOfLink[link])
                                .thenComparing(link -> !likely.get(link))
                                .thenComparingDouble(link -> -network.link(link).meters()))
                        .map(link -> network.link(link).id())
                        .orElseThrow()));
        return NamedPlan.ofSensors(links, causes, proven);
    }
}
