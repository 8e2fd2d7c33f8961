package org.lodeline.netcdf;

import java.nio.ByteBuffer;

/** The types of classic netCDF, which are all big-endian. */
public enum NumberType {
    BYTE(1, 1, Byte.MIN_VALUE),
    CHARACTER(2, 1, 0),
    SHORT(3, 2, Short.MIN_VALUE),
    INTEGER(4, 4, Integer.MIN_VALUE),
    FLOAT(5, 4, Double.NaN),
    DOUBLE(6, 8, Double.NaN);

    final int code;
    final int size;
    private final double blank;

    NumberType(int code, int size, double blank) {
        this.code = code;
        this.size = size;
        this.blank = blank;
    }

    /** Returns the value that GMT stores for a missing one. */
    public double blank() {
        return blank;
    }

    /** Returns numbers as they are stored, with no padding. */
    public byte[] bytes(double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * size);
        if (this == DOUBLE) {
            bytes.asDoubleBuffer().put(numbers);
            return bytes.array();
        }
        for (double number : numbers) {
            switch (this) {
                case SHORT -> bytes.putShort((short) number);
                case INTEGER -> bytes.putInt((int) number);
                case FLOAT -> bytes.putFloat((float) number);

                default -> bytes.put((byte) number);
            }
        }
        return bytes.array();
    }

    double read(ByteBuffer from) {
        return switch (this) {
            case SHORT -> from.getShort();
            case INTEGER -> from.getInt();
            case FLOAT -> from.getFloat();
            case DOUBLE -> from.getDouble();
            default -> from.get();
        };
    }
}
