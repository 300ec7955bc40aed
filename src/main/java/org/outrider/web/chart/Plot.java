package org.outrider.web.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Builds the option of a {@link Chart} with two numeric axes, in the look that all the app's charts share. */
public final class Plot {
    public static final String PLAN = "#0072b2";
    public static final String BASELINE = "#4b5764";
    public static final String RIVAL = "#c44e00";
    public static final String CEILING = "#00805d";

    /** Sides for a note on a rising line, where it crosses neither the line nor an axis through its point. */
    public static final String ABOVE_LEFT = "insideBottomRight";

    public static final String BELOW_RIGHT = "insideTopLeft";

    private static final String MUTED = "#566270";
    private static final Map<String, Object> SMALL = Map.of("color", MUTED, "fontSize", 11);

    private final Map<String, Object> across;
    private final Map<String, Object> up;
    private final List<Series> series = new ArrayList<>();

    public Plot(String acrossName, String upName) {
        across = axis(acrossName, 22);
        up = axis(upName, 32);
        across.put("splitLine", Map.of("show", false));
    }

    /** A point, rounded to what a tooltip should show. */
    public static List<Double> point(double x, double y) {
        return DoubleStream.of(x, y)
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .round(new MathContext(Math.abs(value) < 1000 ? 4 : 9))
                        .doubleValue())
                .toList();
    }

    /** Sets an ECharts property of the horizontal axis, such as "min". */
    public Plot across(String property, Object value) {
        across.put(property, value);
        return this;
    }

    /** Sets an ECharts property of the vertical axis. */
    public Plot up(String property, Object value) {
        up.put(property, value);
        return this;
    }

    /** Adds a plain line. One with an empty name stays out of the legend. */
    public Series line(String name, String color, List<List<Double>> points) {
        Series line = new Series(name, color, points);
        series.add(line);
        return line;
    }

    /** Adds a plain line through a function's values at these places. */
    public Series line(String name, String color, double[] places, DoubleUnaryOperator value) {
        return line(
                name,
                color,
                Arrays.stream(places)
                        .mapToObj(x -> point(x, value.applyAsDouble(x)))
                        .toList());
    }

    public Map<String, Object> toOption() {
        // ECharts would give a line without marks a dot in the legend, which hides its pattern.
        List<Map<String, Object>> names = series.stream()
                .filter(line -> !line.name.isEmpty())
                .map(line -> Map.<String, Object>of(
                        "name",
                        line.name,
                        "itemStyle",
                        Map.of("opacity", "none".equals(line.option.get("symbol")) ? 0 : 1)))
                .toList();
        int legendRows = (names.size() + 1) / 2;
        return Map.of(
                "grid", Map.of("left", 46, "right", 16, "top", 18, "bottom", 40 + 19 * legendRows),
                "legend",
                        Map.of(
                                "data",
                                names,
                                "bottom",
                                2,
                                "left",
                                0,
                                "padding",
                                0,
                                "itemGap",
                                8,
                                "itemWidth",
                                20,
                                "itemHeight",
                                8,
                                "textStyle",
                                SMALL,
                                "selectedMode",
                                false),
                "tooltip", Map.of("trigger", "axis", "textStyle", Map.of("fontSize", 11)),
                "xAxis", across,
                "yAxis", up,
                "series", series.stream().map(line -> line.option).toList());
    }

    private static Map<String, Object> axis(String name, int nameGap) {
        return new HashMap<>(Map.of(
                "type",
                "value",
                "name",
                name,
                "nameLocation",
                "middle",
                "nameGap",
                nameGap,
                "nameTextStyle",
                SMALL,
                "axisLabel",
                Map.of("color", MUTED, "fontSize", 11, "hideOverlap", true),
                "splitNumber",
                4));
    }

    /** One line of a plot. Lines that share a plot should differ in pattern too, for those who cannot tell hues apart. */
    public static final class Series {
        private final String name;
        private final Map<String, Object> option = new HashMap<>();
        private final List<Map<String, Object>> notes = new ArrayList<>();

        private Series(String name, String color, List<List<Double>> points) {
            this.name = name;
            option.putAll(Map.of("type", "line", "name", name, "color", color, "data", points, "symbol", "none"));
            option.put("markPoint", Map.of("data", notes, "symbol", "circle", "silent", true));
        }

        /** Sets any ECharts property of the series. */
        public Series set(String property, Object value) {
            option.put(property, value);
            return this;
        }

        /** The pattern is "dashed" or "dotted". */
        public Series patterned(String pattern) {
            return set("lineStyle", Map.of("type", pattern, "width", 1.8));
        }

        /** Marks each point with a shape, such as "circle" or "triangle". */
        public Series marked(String shape) {
            return set("symbol", shape).set("symbolSize", 7);
        }

        /** Puts a dot at a point, and text on the side given: "top", "left" and so on. */
        public Series note(List<Double> point, String text, String side) {
            return annotate(point, text, side, 8);
        }

        /** Like {@link #note}, without the dot. */
        public Series label(List<Double> point, String text, String side) {
            return annotate(point, text, side, 0.01);
        }

        private Series annotate(List<Double> point, String text, String side, double dotPixels) {
            notes.add(Map.of(
                    "symbolSize",
                    dotPixels,
                    "coord",
                    point,
                    "name",
                    text,
                    "label",
                    Map.of(
                            "formatter",
                            "{b}",
                            "position",
                            side,
                            "distance",
                            side.startsWith("inside") ? 9 : 5,
                            "color",
                            "#16202b",
                            "fontSize",
                            11,
                            "textBorderColor",
                            "#fff",
                            "textBorderWidth",
                            3)));
            return this;
        }
    }
}
