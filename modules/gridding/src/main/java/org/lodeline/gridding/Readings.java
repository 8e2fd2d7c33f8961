package org.lodeline.gridding;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lodeline.flow.OperationContext;
import org.lodeline.numerics.BlockMeans;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Table;

/** The usable readings of one channel, loaded a line at a time for whichever area is being gridded. */
final class Readings {
    private final OperationContext context;
    private final List<Line> lines;
    private final String channel;
    private final List<Bounds> extents = new ArrayList<>();

    Readings(OperationContext context, List<Line> lines, String channel) {
        this.context = context;
        this.lines = lines;
        this.channel = channel;
        context.inParallel(lines, line -> line.samples(channel).track().bounds(), extents::add);
    }

    List<Line> lines() {
        return lines;
    }

    String channel() {
        return channel;
    }

    Bounds bounds() {
        return extents.stream().reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Hands over what is taken from each line that reaches into an area. */
    <T> void forEach(Bounds area, Function<Line, T> take, Consumer<T> use) {
        context.inParallel(
                IntStream.range(0, lines.size())
                        .filter(i -> extents.get(i).meets(area))
                        .mapToObj(lines::get)
                        .toList(),
                take,
                use);
    }

    BlockMeans means(GridGeometry nodes) {
        BlockMeans means = new BlockMeans(nodes);
        forEach(nodes.pixelBounds(), line -> line.samples(channel), means::add);
        return means;
    }

    /** Returns the median over the lines of a channel of this one's sensor, at the readings that are used. */
    OptionalDouble usual(String other) {
        double median = Statistics.median(lines.stream()
                .mapToDouble(line -> {
                    Table table = line.readings();
                    double[] values = table.numbersOrMissing(table.ownOrShared(other, Channels.sensorOf(channel)));
                    double[] used = table.unflagged(channel);
                    return Statistics.median(IntStream.range(0, used.length)
                            .filter(row -> Double.isFinite(used[row]))
                            .mapToDouble(row -> values[row])
                            .toArray());
                })
                .toArray());
        return Double.isNaN(median) ? OptionalDouble.empty() : OptionalDouble.of(median);
    }
}
