package org.tokenswap.io.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/**
 * The error rates that a device's document gives apart from its list of couplers. A number is one when the keys that lead to it name a
 * rate, and a pair of qubits or all two-qubit gates: {@code error.two_q.0-1}, {@code 2Q.0-1.fCZ}, {@code fidelity.2Q.mean}.
 */
public final class Rates {
    private static final Pattern TWO_QUBIT =
            Table.words("(two ?q|2 ?q|edge|coupler).*|[ef]?(" + GateSite.SWAPPING + ")( ?(gate|err|fid).*)?");
    private static final Pattern NEUTRAL = Table.words("mean|value|gates|calibration|properties");

    private final GraphDraft draft;
    private final Map<Set<Object>, Double> best = new HashMap<>();

    /**
     * What the keys so far have said.
     *
     * @param foreign whether one of them may have named some other measurement, with no word of two-qubit gates since
     */
    private record Keys(Set<Object> pair, Attribute rate, boolean twoQubit, boolean foreign) {
        Keys then(String key, Optional<GateSite> site) {
            boolean gates = TWO_QUBIT.matcher(key).matches();
            Attribute named = Attribute.of(key);
            if (site.isPresent() && !site.get().gate().equalsIgnoreCase("rzz")) {
                return new Keys(Set.copyOf(site.get().qubits()), rate, twoQubit, foreign);
            } else if (named.isRate() || gates || NEUTRAL.matcher(key).matches()) {
                // Below a fidelity, a bare error is its uncertainty.
                boolean uncertainty = named == Attribute.BARE_ERROR && rate == Attribute.FIDELITY;
                return new Keys(
                        pair,
                        uncertainty ? Attribute.UNKNOWN : named.isRate() ? named : rate,
                        twoQubit || gates,
                        foreign && !gates);
            }
            return new Keys(Set.of(), Attribute.UNKNOWN, false, true);
        }
    }

    public Rates(GraphDraft draft) {
        this.draft = draft;
    }

    /** Rates the edges of a draft that have no rate yet. */
    public static void apply(JsonValue document, GraphDraft draft) {
        Rates rates = new Rates(draft);
        rates.collect(document, new Keys(Set.of(), Attribute.UNKNOWN, false, false));
        rates.apply();
    }

    private void collect(JsonValue value, Keys keys) {
        if (value.raw() instanceof Number || value.raw() instanceof String) {
            if (keys.rate.isRate() && !keys.foreign && (keys.twoQubit || !keys.pair.isEmpty())) {
                double number = EdgeData.of(value).weight();
                add(keys.pair, keys.rate == Attribute.FIDELITY ? 1 - number : number);
            }
        } else if (value.isObject()) {
            value.forEachEntry((key, member) -> collectMember(value, key, member, keys));
        } else if (value.raw() instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map<?, ?>) {
            for (JsonValue item : value.items()) {
                // An item that names its own qubits speaks of those, and not of the whole device.
                Optional<GateSite> site = GateSite.ofObject(item).filter(GateSite::isPair);
                collect(item, site.isPresent() ? keys.then("", site) : keys);
            }
        }
    }

    private void collectMember(JsonValue owner, JsonValue key, JsonValue member, Keys keys) {
        String name = String.valueOf(key.raw());
        boolean uncertainty = Attribute.of(name) == Attribute.BARE_ERROR
                && owner.has("fidelity")
                && !owner.get("fidelity").isObject();
        if (member.at("eSX").or(member.at("sx_error")).raw() instanceof Number error && error.doubleValue() == 1) {
            draft.markDead(key.label());
        } else if (!uncertainty) {
            collect(member, keys.then(name, GateSite.of(key).filter(GateSite::isPair)));
        }
    }

    /** Of several gates the best counts. No qubits stand for all couplers. */
    public void add(Collection<Object> qubits, double error) {
        if (!Double.isNaN(error)) {
            best.merge(qubits.stream().map(Names::canonical).collect(Collectors.toSet()), error, Math::min);
        }
    }

    public void apply() {
        if (!best.isEmpty()) {
            double general = best.size() == 1 ? best.getOrDefault(Set.of(), Double.NaN) : Double.NaN;
            draft.rateEdges((u, v) -> best.getOrDefault(Set.of(Names.canonical(u), Names.canonical(v)), general));
        }
    }
}
