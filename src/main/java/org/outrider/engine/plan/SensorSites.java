package org.outrider.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.outrider.engine.Sites;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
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
            for (int cause : risks.causesOf(link)) {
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
        return Sets.of(links.stream()
                .flatMapToInt(
                        link -> Arrays.stream(risks.causesOf(risks.network().getLink(link))))
                .toArray());
    }

    /** A link that can take a sensor, and the causes that it would report. */
    public record Site(int link, BitSet causes, double price) {}

    /** Which links vehicles might drive. */
    public BitSet links(BitSet arcs) {
        return Sets.of(arcs.stream().map(model.roads()::link).toArray());
    }

    /**
     * The sites that report a cause, one for each set of causes, the cheapest first. Any link of such a set would do, so of
     * the cheapest it takes the longest that vehicles might drive.
     */
    public List<Site> watching(int cause, BitSet likelyLinks) {
        Map<BitSet, Site> byCauses = new LinkedHashMap<>();
        Arrays.stream(risks.linksOf(cause))
                .filter(link -> Double.isFinite(priceOfLink[link]))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(link -> priceOfLink[link])
                        .thenComparing(link -> !likelyLinks.get(link))
                        .thenComparingDouble(link -> -network.link(link).meters()))
                .forEachOrdered(link -> byCauses.computeIfAbsent(
                        Sets.of(risks.causesOf(link)), causes -> new Site(link, causes, priceOfLink[link])));
        return List.copyOf(byCauses.values());
    }

    /** New sites that report some causes, of the cheapest those that report most of them. */
    public List<Site> covering(BitSet causes, BitSet likelyLinks) {
        BitSet left = Sets.minus(causes, revealedBy(risks, sites.existing()));
        List<Site> chosen = new ArrayList<>();
        while (!left.isEmpty()) {
            Site site = Collections.min(
                    watching(left.nextSetBit(0), likelyLinks),
                    Comparator.comparingDouble(Site::price)
                            .thenComparingInt(
                                    each -> -Sets.common(each.causes(), left).cardinality()));
            chosen.add(site);
            left.andNot(site.causes());
        }
        return chosen;
    }

    public boolean affords(List<Site> added) {
        return sites.budget() == null || added.stream().mapToDouble(Site::price).sum() <= sites.budget() * (1 + 1e-12);
    }

    /** What the existing sensors and these report. */
    public BitSet revealedWith(List<Site> added) {
        return added.stream().map(Site::causes).reduce(revealedBy(risks, sites.existing()), Sets::union);
    }

    /** The existing sensors, then the new ones. */
    public NamedPlan plan(List<Site> added, boolean proven) {
        Stream<String> links =
                added.stream().map(site -> network.link(site.link()).id());
        return NamedPlan.ofSensors(
                Stream.concat(sites.existing().stream().distinct(), links).toList(), revealedWith(added), proven);
    }

    public NamedPlan plan(BitSet causes, BitSet likelyArcs, boolean proven) {
        return plan(covering(causes, links(likelyArcs)), proven);
    }
}
