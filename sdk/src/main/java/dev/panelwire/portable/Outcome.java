package dev.panelwire.portable;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a task went on one member of a fleet.
 *
 * @param <T> what the task returns
 */
public final class Outcome<T extends @Nullable Object> {
    private final Member member;
    private final Supplier<T> result;
    private final @Nullable RuntimeException failure;

    private Outcome(Member member, Supplier<T> result, @Nullable RuntimeException failure) {
        this.member = member;
        this.result = result;
        this.failure = failure;
    }

    static <T extends @Nullable Object> Outcome<T> of(Member member, T value) {
        return new Outcome<>(member, () -> value, null);
    }

    static <T extends @Nullable Object> Outcome<T> failed(Member member, RuntimeException failure) {
        return new Outcome<>(
                member,
                () -> {
                    throw failure;
                },
                failure);
    }

    /** Returns the member. */
    public Member member() {
        return member;
    }

    /** Returns what the task returned, or throws what it threw. */
    public T get() {
        return result.get();
    }

    /** Returns what the task or the detection before it threw, if it failed. */
    public Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public String toString() {
        return member + ": " + (failure == null ? result.get() : failure.getMessage());
    }
}
