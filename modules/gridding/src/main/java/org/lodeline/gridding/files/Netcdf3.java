package org.lodeline.gridding.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The header of a classic netCDF file, with 32-bit or 64-bit offsets. */
final class Netcdf3 {
    static final int CHARACTER = 2;
    static final int INTEGER = 4;
    static final int DOUBLE = 6;

    /** The bytes of each type, from 1: byte, character, short, integer, float and double. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 4, 8};

    private static final int LONGEST_HEADER_BYTES = 1 << 22;

    private final GridBytes bytes;
    private final ByteBuffer in;
    private final List<NetVariable> variables = new ArrayList<>();

    /** The bytes of one step along the unlimited axis, in which the variables take turns. */
    private long recordBytes;

    Netcdf3(GridBytes bytes) throws IOException {
        this.bytes = bytes;
        in = bytes.at(0, (int) Math.min(LONGEST_HEADER_BYTES, bytes.size()));
        boolean wide = in.getInt() % 256 == 2;
        int records = in.getInt();
        List<String> names = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (int left = listLength(); left > 0; left--) {
            names.add(text());
            lengths.add(in.getInt());
        }
        readAttributes(new HashMap<>(), new HashMap<>());
        for (int left = listLength(); left > 0; left--) {
            String name = text();
            List<Integer> axes = new ArrayList<>();
            for (int rank = count(1); rank > 0; rank--) {
                axes.add(below(in.getInt(), names.size()));
            }
            Map<String, String> texts = new HashMap<>();
            Map<String, Double> numbers = new HashMap<>();
            readAttributes(texts, numbers);
            int type = below(in.getInt(), SIZES.length);
            long size = Integer.toUnsignedLong(in.getInt());
            long start = wide ? in.getLong() : Integer.toUnsignedLong(in.getInt());
            boolean unlimited = !axes.isEmpty() && lengths.get(axes.get(0)) == 0;
            recordBytes += unlimited ? size : 0;
            List<Integer> shape = axes.stream()
                    .map(lengths::get)
                    .map(length -> length == 0 ? records : length)
                    .toList();
            boolean unsigned = "true".equals(texts.get("_Unsigned"));
            variables.add(new NetVariable(
                    name,
                    type == CHARACTER
                            ? List.of()
                            : axes.stream().map(names::get).toList(),
                    shape,
                    texts,
                    numbers,
                    (first, count) -> values(new Layout(type, unsigned, start, unlimited), shape, first, count)));
        }
    }

    /** How and where a variable is stored. */
    private record Layout(int type, boolean unsigned, long start, boolean unlimited) {}

    List<NetVariable> variables() {
        return variables;
    }

    private double[] values(Layout layout, List<Integer> shape, int first, int count) throws IOException {
        int length = shape.get(shape.size() - 1);
        int steps = shape.size() == 1 ? length : count;
        int perStep = shape.size() == 1 ? 1 : length;
        long stride = layout.unlimited && shape.size() <= 2 ? recordBytes : (long) perStep * SIZES[layout.type];
        bytes.require(layout.start, (long) steps * perStep);
        double[] values = new double[steps * perStep];
        for (int step = 0; step < steps; step++) {
            ByteBuffer part = bytes.at(layout.start + (first + step) * stride, perStep * SIZES[layout.type]);
            for (int i = 0; i < perStep; i++) {
                double value = number(part, layout.type);
                values[step * perStep + i] =
                        layout.unsigned && value < 0 ? value + Math.pow(256, SIZES[layout.type]) : value;
            }
        }
        return values;
    }

    private static double number(ByteBuffer from, int type) {
        return switch (type) {
            case 3 -> from.getShort();
            case INTEGER -> from.getInt();
            case 5 -> from.getFloat();
            case DOUBLE -> from.getDouble();
            default -> from.get();
        };
    }

    private void readAttributes(Map<String, String> texts, Map<String, Double> numbers) throws EOFException {
        for (int left = listLength(); left > 0; left--) {
            String name = text();
            int type = below(in.getInt(), SIZES.length);
            if (type == CHARACTER) {
                texts.put(name, text());
            } else {
                ByteBuffer values = ByteBuffer.wrap(padded(count(SIZES[type]) * SIZES[type]));
                numbers.put(name, values.hasRemaining() ? number(values, type) : Double.NaN);
            }
        }
    }

    private int listLength() throws EOFException {
        in.getInt();
        return count(1);
    }

    private int count(int size) throws EOFException {
        return below(in.getInt(), in.remaining() / Math.max(1, size) + 1);
    }

    private static int below(int value, int limit) throws EOFException {
        if (value < 0 || value >= limit) {
            throw new EOFException();
        }
        return value;
    }

    private String text() throws EOFException {
        return new String(padded(count(1)), StandardCharsets.UTF_8).replace("\0", "");
    }

    private byte[] padded(int length) {
        byte[] content = new byte[length];
        in.get(content).get(new byte[-length & 3]);
        return content;
    }
}
