package org.respan.core.wire;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.model.problem.Term;

/** Writes values for a {@link WireReader}, which must ask for them in the same order. Doubles keep every bit. */
public final class WireWriter {
    /** The tags of a notice's parts. */
    static final int TEXT = 0;
    static final int ELEMENT = 1;
    static final int PARAMETER = 2;
    static final int OPTION = 3;
    static final int TERM = 4;

    private final Map<Object, Integer> shared = new IdentityHashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    /** Writes seven bits to a byte, since most numbers are small. */
    public WireWriter number(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            room(1).put((byte) (rest | 0x80));
        }
        room(1).put((byte) rest);
        return this;
    }

    /** Writes the bytes in reverse, which makes zero and round numbers short. */
    public WireWriter real(double value) {
        return number(Long.reverseBytes(Double.doubleToRawLongBits(value)));
    }

    public WireWriter flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public WireWriter bytes(byte[] value) {
        number(value.length).room(value.length).put(value);
        return this;
    }

    public WireWriter text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public WireWriter texts(Collection<String> values) {
        return list(values, this::text);
    }

    /** Writes a notice with its kind, its references and its remedy. */
    public WireWriter notice(Notice value) {
        return number(value.kind().ordinal()).list(value.parts(), this::part)
                .list(value.remedy().map(Notice::parts).orElse(List.of()), this::part);
    }

    public WireWriter notices(Collection<Notice> values) {
        return list(values, this::notice);
    }

    private void part(Object part) {
        if (part instanceof ElementRef element) {
            number(ELEMENT).text(element.kind()).text(element.id());
        } else if (part instanceof ParameterRef parameter) {
            number(parameter.isAlgorithmOption() ? OPTION : PARAMETER).text(parameter.key()).text(parameter.value())
                    .text(parameter.study());
        } else if (part instanceof Term term) {
            number(TERM).text(term.id()).text(term.label());
        } else {
            number(TEXT).text(part.toString());
        }
    }

    public WireWriter indices(int[] values) {
        number(values.length);
        for (int value : values) {
            number(value);
        }
        return this;
    }

    /** Writes how many items there are, and has each written. */
    public <T> WireWriter list(Collection<T> items, Consumer<T> writer) {
        number(items.size());
        items.forEach(writer);
        return this;
    }

    /** Writes whether there is a value, and has it written. */
    public <T> WireWriter optional(Optional<T> value, Consumer<T> writer) {
        flag(value.isPresent());
        value.ifPresent(writer);
        return this;
    }

    /** Has an object written the first time, and refers to it after that. It may not hold other shared objects. */
    public <T> WireWriter shared(@NonNull T value, BiConsumer<T, WireWriter> writer) {
        Integer known = shared.get(value);
        number(known == null ? shared.size() : known);
        if (known == null) {
            shared.put(value, shared.size());
            writer.accept(value, this);
        }
        return this;
    }

    /** All that has been written. */
    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int count) {
        if (buffer.remaining() < count) {
            buffer = ByteBuffer.allocate(Math.max(Math.addExact(buffer.position(), count), 2 * buffer.capacity()))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
