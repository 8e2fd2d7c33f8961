package org.lodeline.gridding.files;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.geodesy.Crs;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.GridSource;

/** Writes a grid as GMT does, in classic netCDF with 64-bit offsets: x, y, any system, and z from the southern row. */
final class NetcdfWriting {
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final String MAPPING = "grid_mapping";

    private static final class Attribute {
        final String name;
        final int type;
        final int count;
        final byte[] content;

        Attribute(String name, int type, int count, byte[] content) {
            this.name = name;
            this.type = type;
            this.count = count;
            this.content = content;
        }

        static Attribute of(String name, String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            return new Attribute(name, Netcdf3.CHARACTER, bytes.length, bytes);
        }

        static Attribute of(String name, double... numbers) {
            return new Attribute(name, Netcdf3.DOUBLE, numbers.length, bytes(numbers));
        }
    }

    /** A variable of doubles, with the indices of its axes. */
    private record Variable(String name, List<Integer> axes, long count, List<Attribute> attributes) {}

    private NetcdfWriting() {}

    static void write(Dataset.Raster raster, Path file, Feedback feedback) throws IOException {
        GridGeometry nodes = GridWriter.upright(raster);
        GridSource grid = raster.grid().source();
        Optional<Crs> crs = Optional.ofNullable(raster.crs()).map(Crs::ofAnyKind);
        boolean geographic = crs.filter(Crs::isGeographic).isPresent();
        Bounds area = nodes.nodeBounds();
        List<Variable> variables = new ArrayList<>(List.of(
                axis(0, nodes.columns(), geographic, area.west(), area.east()),
                axis(1, nodes.rows(), geographic, area.south(), area.north())));
        List<Attribute> described = new ArrayList<>(List.of(
                Attribute.of("long_name", "z"),
                Attribute.of("_FillValue", Double.NaN),
                Attribute.of("actual_range", GridWriter.range(grid))));
        if (!raster.grid().unit().isEmpty()) {
            described.add(Attribute.of("units", raster.grid().unit()));
        }
        crs.ifPresent(system -> {
            variables.add(
                    new Variable(MAPPING, List.of(), 1, List.of(Attribute.of("spatial_ref", GridSystems.wkt(system)))));
            described.add(Attribute.of(MAPPING, MAPPING));
        });
        // Only the last variable may be larger than 4 GB.
        variables.add(new Variable("z", List.of(1, 0), nodes.nodeCount(), described));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(header(variables, header(variables, 0).length));
            out.write(bytes(IntStream.range(0, nodes.columns())
                    .mapToDouble(nodes::easting)
                    .toArray()));
            out.write(bytes(IntStream.range(0, nodes.rows())
                    .mapToDouble(nodes::northing)
                    .toArray()));
            out.write(new byte[crs.isPresent() ? Double.BYTES : 0]);
            for (int row = 0; row < nodes.rows(); row++) {
                feedback.progress((double) row / nodes.rows());
                out.write(bytes(grid.row(row)));
            }
        }
    }

    private static Variable axis(int index, int count, boolean geographic, double first, double last) {
        String name = (geographic ? List.of("lon", "lat") : List.of("x", "y")).get(index);
        List<Attribute> attributes = new ArrayList<>(List.of(
                Attribute.of("axis", List.of("X", "Y").get(index)),
                Attribute.of("actual_range", first, last),
                Attribute.of(
                        "standard_name",
                        geographic
                                ? List.of("longitude", "latitude").get(index)
                                : "projection_" + name + "_coordinate")));
        if (geographic) {
            attributes.add(Attribute.of(
                    "units", List.of("degrees_east", "degrees_north").get(index)));
        }
        return new Variable(name, List.of(index), count, attributes);
    }

    private static byte[] header(List<Variable> variables, long dataStart) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\2");
        integers(out, 0, DIMENSIONS, 2);
        for (Variable axis : variables.subList(0, 2)) {
            name(out, axis.name);
            out.writeInt((int) axis.count);
        }
        attributes(out, List.of(Attribute.of("Conventions", "CF-1.7")));
        integers(out, VARIABLES, variables.size());
        long start = dataStart;
        for (Variable variable : variables) {
            name(out, variable.name);
            out.writeInt(variable.axes.size());
            integers(out, variable.axes.stream().mapToInt(Integer::intValue).toArray());
            attributes(out, variable.attributes);
            integers(out, Netcdf3.DOUBLE, (int) Math.min(0xFFFF_FFFFL, variable.count * Double.BYTES));
            out.writeLong(start);
            start += variable.count * Double.BYTES;
        }
        return bytes.toByteArray();
    }

    private static void attributes(DataOutputStream out, List<Attribute> attributes) throws IOException {
        integers(out, ATTRIBUTES, attributes.size());
        for (Attribute attribute : attributes) {
            name(out, attribute.name);
            integers(out, attribute.type, attribute.count);
            out.write(Arrays.copyOf(attribute.content, (attribute.content.length + 3) & ~3));
        }
    }

    private static void name(DataOutputStream out, String name) throws IOException {
        out.writeInt(name.length());
        out.writeBytes(name + "\0".repeat(-name.length() & 3));
    }

    private static void integers(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }

    private static byte[] bytes(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        return bytes.array();
    }
}
