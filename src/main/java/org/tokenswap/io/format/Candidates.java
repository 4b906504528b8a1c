package org.tokenswap.io.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.InvalidInputException;

/**
 * Weighs the formats of one kind of input. An input is read when all its plausible readings agree, and otherwise refused with
 * their names.
 *
 * @param flag the option that names a format
 * @param formats those with a signature come first, as the first that finds its own ends the search
 * @param same tells whether two readings mean the same
 */
public record Candidates<I, R>(String flag, List<? extends Format<I, R>> formats, BiPredicate<R, R> same) {
    public List<String> names() {
        return formats.stream().map(Format::name).distinct().toList();
    }

    /** Returns the format that the user named. */
    public Format<I, R> named(String name) {
        for (Format<I, R> format : formats) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new InvalidInputException(
                flag + ": expected one of " + String.join(", ", names()) + ", found " + Names.excerpt(name));
    }

    public static <I, R> Reading<R> readAs(Format<I, R> format, I input) {
        List<String> warnings = new ArrayList<>();
        R value = format.read(input, warnings::add);
        return new Reading<>(format.name(), value, List.copyOf(warnings));
    }

    /** Reads an input. Where no format fits, the {@code usual} one says what is wrong with it. */
    public Reading<R> read(String place, I input, Supplier<Format<I, R>> usual) {
        Map<Format<I, R>, Fit> fits = new LinkedHashMap<>();
        for (Format<I, R> format : formats) {
            Fit fit = format.fit(input);
            if (fit == Fit.MARKED) {
                return readAs(format, input);
            } else if (fit != Fit.NO) {
                fits.put(format, fit);
            }
        }
        return fits.isEmpty() ? readAs(usual.get(), input) : weigh(place, input, fits, usual);
    }

    private Reading<R> weigh(String place, I input, Map<Format<I, R>, Fit> fits, Supplier<Format<I, R>> usual) {
        Map<Fit, List<Reading<R>>> readings = new EnumMap<>(Fit.class);
        List<InvalidInputException> faults = new ArrayList<>();
        fits.forEach((format, fit) -> {
            try {
                Reading<R> reading = readAs(format, input);
                readings.computeIfAbsent(fit, key -> new ArrayList<>()).add(reading);
            } catch (InvalidInputException e) {
                if (fit != Fit.UNLIKELY) {
                    faults.add(e);
                }
            }
        });
        List<Reading<R>> plausible = readings.getOrDefault(Fit.PLAUSIBLE, List.of());
        List<Reading<R>> unlikely = readings.getOrDefault(Fit.UNLIKELY, List.of());
        List<Reading<R>> rivals = new ArrayList<>(plausible);
        rivals.addAll(readings.getOrDefault(Fit.DOUBTFUL, List.of()));
        if (rivals.isEmpty() && !faults.isEmpty()) {
            throw faults.get(0);
        } else if (rivals.isEmpty() && unlikely.isEmpty()) {
            return readAs(usual.get(), input);
        } else if (plausible.isEmpty() || !differing(rivals, plausible.get(0)).isEmpty()) {
            rivals.addAll(unlikely);
            throw new InvalidInputException(place + ": this " + (rivals.size() > 1 ? "can be read as " : "may be ")
                    + list(rivals) + "; say " + (rivals.size() > 1 ? "which" : "so") + " with " + flag);
        }
        Reading<R> chosen = plausible.get(0);
        List<Reading<R>> others = differing(unlikely, chosen);
        List<String> warnings = new ArrayList<>(chosen.warnings());
        if (!others.isEmpty()) {
            warnings.add(
                    place + ": read as " + chosen.format() + "; if it is " + list(others) + ", say so with " + flag);
        }
        return new Reading<>(chosen.format(), chosen.value(), List.copyOf(warnings));
    }

    private List<Reading<R>> differing(List<Reading<R>> readings, Reading<R> from) {
        return readings.stream()
                .filter(reading -> !reading.format().equals(from.format()) && !same.test(reading.value(), from.value()))
                .toList();
    }

    private String list(List<Reading<R>> readings) {
        return readings.stream().map(Reading::format).collect(Collectors.joining(" or "));
    }
}
