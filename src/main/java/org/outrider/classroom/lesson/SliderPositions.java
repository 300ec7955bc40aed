package org.outrider.classroom.lesson;

import java.util.HashMap;
import java.util.Map;

/** Where a lesson's sliders stand. */
public record SliderPositions(Map<Slider, Integer> moved) {
    public static final SliderPositions START = new SliderPositions(Map.of());

    public int get(Slider slider) {
        return moved.getOrDefault(slider, slider.start());
    }

    double chance(Slider percentage) {
        return get(percentage) / 100.0;
    }

    public SliderPositions with(Slider slider, double value) {
        Map<Slider, Integer> changed = new HashMap<>(moved);
        changed.put(slider, slider.nearest(value));
        changed.remove(slider, slider.start());
        return new SliderPositions(Map.copyOf(changed));
    }
}
