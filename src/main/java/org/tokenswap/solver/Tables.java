package org.tokenswap.solver;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the steps on one instance share beside the bounds, by type: tables that are built once, and hints. Thread-safe. */
public final class Tables {
    private final Map<Class<?>, AtomicReference<@Nullable Object>> byType = new ConcurrentHashMap<>();

    /** Returns the table of a type. The first step that asks builds it, and others wait for that. */
    public <T> T get(Class<T> type, Supplier<T> builder) {
        AtomicReference<@Nullable Object> slot = byType.computeIfAbsent(type, key -> new AtomicReference<>());
        synchronized (slot) {
            if (slot.get() == null) {
                slot.set(builder.get());
            }
            return type.cast(requireNonNull(slot.get()));
        }
    }
}
