package org.tokenswap.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;

/** A fill and a short label for each color. Fills stay apart under color blindness, and no meaning rests on them alone. */
final class Palette {
    /** Okabe and Ito's colors. */
    static final List<Integer> DISTINCT = List.of(0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0xCC79A7, 0xF0E442);

    /** A color that is named after one of those gets it. */
    private static final List<String> NAMES = List.of("blue", "orange", "green", "red", "cyan", "pink", "yellow");

    /** For many colors: a scale from dark blue to yellow that also rises in lightness. */
    private static final List<Integer> SCALE = List.of(0x14306B, 0x2F7FB8, 0x8FC1C4, 0xF5D547);

    private static final int MAX_LABEL = 3;

    private final int[] fills;
    private final String[] labels;

    Palette(Instance instance) {
        Labels names = instance.colorLabels();
        // In the order of the target, neighbors on the scale are neighbors in the solved picture.
        int[] colors = IntStream.concat(Arrays.stream(instance.target()), Arrays.stream(instance.initial()))
                .distinct()
                .filter(color -> !instance.isBlank(color))
                .toArray();
        fills = new int[names.size()];
        Arrays.fill(fills, 0xFFFFFF);
        List<Integer> free = new ArrayList<>(DISTINCT);
        Arrays.stream(colors)
                .map(color -> NAMES.indexOf(names.text(color)))
                .filter(index -> index >= 0)
                .forEach(index -> free.remove(DISTINCT.get(index)));
        for (int i = 0; i < colors.length; i++) {
            int named = NAMES.indexOf(names.text(colors[i]));
            fills[colors[i]] = colors.length > DISTINCT.size()
                    ? scale((double) i / (colors.length - 1))
                    : named >= 0 ? DISTINCT.get(named) : free.remove(0);
        }
        List<String> full = Arrays.stream(colors)
                .mapToObj(color -> Names.printable(names.text(color)))
                .toList();
        List<String> initials = full.stream()
                .map(name -> name.isEmpty() ? name : Character.toString(name.codePointAt(0)))
                .toList();
        boolean shortEnough = full.stream().allMatch(name -> !name.isBlank() && name.length() <= MAX_LABEL);
        boolean initialsDiffer = initials.stream()
                        .filter(initial -> !initial.isBlank())
                        .distinct()
                        .count()
                == colors.length;
        labels = new String[names.size()];
        Arrays.fill(labels, "");
        for (int i = 0; i < colors.length; i++) {
            labels[colors[i]] = shortEnough ? full.get(i) : initialsDiffer ? initials.get(i) : Integer.toString(i + 1);
        }
    }

    private static int scale(double position) {
        double along = position * (SCALE.size() - 1);
        int stop = Math.min((int) along, SCALE.size() - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (SCALE.get(stop) >> shift) & 255;
            int to = (SCALE.get(stop + 1) >> shift) & 255;
            rgb |= (int) Math.round(from + (along - stop) * (to - from)) << shift;
        }
        return rgb;
    }

    static String hex(int rgb) {
        return "#%06x".formatted(rgb);
    }

    String fill(int color) {
        return hex(fills[color]);
    }

    /** Returns black or white, whichever reads better on the fill. */
    String ink(int color) {
        int rgb = fills[color];
        return 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255) > 120 ? "#000" : "#fff";
    }

    String label(int color) {
        return labels[color];
    }
}
