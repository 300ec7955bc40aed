package org.outrider.risk;

import java.util.List;
import org.outrider.network.InputException;

/**
 * What a study keeps of one depth raster, which is one scenario.
 *
 * @param millimeters the greatest depth on each link of its {@link Selector.Depths}
 * @param picture where the water is, as {@link WaterGrid#draw} gives it; may be empty
 */
public record Flood(String name, double chance, List<Integer> millimeters, List<String> picture) {
    public Flood {
        millimeters = List.copyOf(millimeters);
        picture = List.copyOf(picture);
        if (name == null || name.isBlank() || millimeters.stream().anyMatch(depth -> depth < 0)) {
            throw new InputException("A flood needs a name, and depths of 0 mm or more.");
        }
    }
}
