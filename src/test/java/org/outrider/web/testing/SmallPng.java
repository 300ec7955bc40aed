package org.outrider.web.testing;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Saves a screenshot in 256 colours, which looks the same at a third of the size. */
public final class SmallPng {
    private SmallPng() {}

    public static void write(byte[] screenshot, Path file) throws IOException {
        BufferedImage full = ImageIO.read(new ByteArrayInputStream(screenshot));
        int width = full.getWidth();
        int height = full.getHeight();
        int[] pixels = full.getRGB(0, 0, width, height, null, 0, width);
        List<Integer> palette = paletteOf(pixels);
        Map<Integer, Integer> indexes = new HashMap<>();
        Arrays.setAll(pixels, at -> indexes.computeIfAbsent(pixels[at], colour -> nearest(colour, palette)));

        int[] colours = palette.stream().mapToInt(Integer::intValue).toArray();
        BufferedImage small = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        small.getRaster().setPixels(0, 0, width, height, pixels);
        ImageIO.write(small, "png", file.toFile());
    }

    /** The commonest colours that are far enough apart for 256 to cover all. */
    private static List<Integer> paletteOf(int[] pixels) {
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(pixels).forEach(colour -> counts.merge(colour, 1, Integer::sum));
        List<Integer> commonestFirst = new ArrayList<>(counts.keySet());
        commonestFirst.sort(Comparator.comparing(counts::get, Comparator.reverseOrder()));
        for (int gap = 4; ; gap += 2) {
            List<Integer> palette = new ArrayList<>(commonestFirst.subList(0, Math.min(24, counts.size())));
            for (int colour : commonestFirst) {
                if (palette.size() <= 256 && distance(colour, palette.get(nearest(colour, palette))) > gap) {
                    palette.add(colour);
                }
            }
            if (palette.size() <= 256) {
                return palette;
            }
        }
    }

    private static int nearest(int colour, List<Integer> palette) {
        return palette.indexOf(Collections.min(palette, Comparator.comparingInt(other -> distance(colour, other))));
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            sum += Math.abs((one >> shift & 255) - (other >> shift & 255));
        }
        return sum;
    }
}
