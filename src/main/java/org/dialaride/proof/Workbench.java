package org.dialaride.proof;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.dialaride.model.Instance;

/**
 * What has been built on one instance. Each construction is built when it is first needed, unless a proof has handed in its own;
 * so a derivation measures the very records that the steps before it showed.
 */
final class Workbench {
    final Instance instance;
    private final Map<Construction<?>, Object> built = new IdentityHashMap<>();

    /** How to build something. The object itself is its key. */
    interface Construction<T> {
        T build(Workbench bench);
    }

    Workbench(Instance instance) {
        this.instance = instance;
    }

    <T> Workbench with(Construction<T> construction, T value) {
        built.put(construction, value);
        return this;
    }

    @SuppressWarnings("unchecked") // with() stores only a T under a Construction<T>
    <T> T get(Construction<T> construction) {
        if (!built.containsKey(construction)) with(construction, construction.build(this));
        return (T) Objects.requireNonNull(built.get(construction));
    }
}
