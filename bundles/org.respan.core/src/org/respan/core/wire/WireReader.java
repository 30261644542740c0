package org.respan.core.wire;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.model.problem.Term;

/**
 * Reads what a {@link WireWriter} wrote. On other bytes it gives nonsense or throws a {@link RuntimeException}, and
 * never takes memory out of proportion to them.
 */
public final class WireReader {
    private final List<Object> shared = new ArrayList<>();
    private final ByteBuffer buffer;

    public WireReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    public long number() {
        long value = 0;
        for (int shift = 0;; shift += 7) {
            byte next = buffer.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** A number that was an int. */
    public int index() {
        return Math.toIntExact(number());
    }

    public double real() {
        return Double.longBitsToDouble(Long.reverseBytes(number()));
    }

    public boolean flag() {
        return number() != 0;
    }

    public byte[] bytes() {
        byte[] value = new byte[length()];
        buffer.get(value);
        return value;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public List<String> texts() {
        return list(this::text);
    }

    public Notice notice() {
        Notice.Kind kind = Notice.Kind.values()[index()];
        return Notice.of(list(this::part).toArray()).as(kind).withRemedy(list(this::part).toArray());
    }

    public List<Notice> notices() {
        return list(this::notice);
    }

    private Object part() {
        return switch (index()) {
            case WireWriter.TEXT -> text();
            case WireWriter.ELEMENT -> new ElementRef(text(), text());
            case WireWriter.TERM -> new Term(text(), text());
            case WireWriter.PARAMETER -> ParameterRef.of(text()).setTo(text()).ofStudy(text());
            case WireWriter.OPTION -> ParameterRef.algorithmOption(text()).setTo(text()).ofStudy(text());
            default -> throw new IllegalArgumentException("The bytes are not those of a notice.");
        };
    }

    public int[] indices() {
        int[] values = new int[length()];
        Arrays.setAll(values, any -> index());
        return values;
    }

    public <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        each(() -> items.add(reader.get()));
        return items;
    }

    /** Has each item of a list read, and keeps none. */
    public void each(Runnable reader) {
        for (int left = length(); left > 0; left--) {
            reader.run();
        }
    }

    public <T> Optional<T> optional(Supplier<T> reader) {
        return flag() ? Optional.of(reader.get()) : Optional.empty();
    }

    /** An object that may have been read before. */
    public <T> T shared(Class<T> type, Supplier<@NonNull T> reader) {
        int number = index();
        if (number == shared.size()) {
            shared.add(reader.get());
        }
        return Objects.requireNonNull(type.cast(shared.get(number)));
    }

    /** Every item takes at least a byte. */
    private int length() {
        return Objects.checkIndex(index(), buffer.remaining() + 1);
    }
}
