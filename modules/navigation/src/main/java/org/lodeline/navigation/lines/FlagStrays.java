package org.lodeline.navigation.lines;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.navigation.NameLists;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/**
 * Flags the readings that lie far from the pattern of lines.
 *
 * <p>The map is divided into squares one reach wide, and a reading is kept if three lines enter its square or the eight
 * around it. So it suits surveys of an area; where no three lines run together, nothing is flagged.
 */
@ServiceProvider(service = Operation.class)
public final class FlagStrays implements Operation {

    /** A transit out and back makes two lines, so it takes three to make a pattern. */
    private static final int MIN_LINES = 3;

    /** The default reach is generous, so that run-outs and holes in the coverage are not flagged. */
    private static final double REACH_PER_SPACING = 10;

    private static final Parameter<Double> REACH = Parameter.positive(
            "reach",
            "m",
            "A reading is always kept if three lines come within this distance of it, and is always"
                    + " flagged if they do not come within three times this distance. Default: 10 line spacings.");

    /** A square of the map, one reach wide. */
    private record Square(long column, long row) {
        static Square of(Track track, int reading, double reach) {
            return new Square((long) Math.floor(track.easting(reading) / reach), (long)
                    Math.floor(track.northing(reading) / reach));
        }

        Stream<Square> withNeighbours() {
            return IntStream.range(0, 9).mapToObj(k -> new Square(column + k % 3 - 1, row + k / 3 - 1));
        }
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "flag-strays",
                "Flag Strays",
                Declaration.Menu.LINES,
                1200,
                Declaration.Needs.POSITIONS,
                "Flags readings that lie far from the pattern of survey lines. They are usually wild fixes,"
                        + " transits or base stations, which would enlarge a grid and falsify its noise. Running it"
                        + " again replaces the earlier flags of this kind.",
                List.of(REACH));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        List<Line> lines = context.lines(Channels.EASTING, Channels.NORTHING);
        double reach = context.settle(
                REACH,
                () -> Numbers.significant(
                        REACH_PER_SPACING
                                * context.lineSpacing(lines)
                                        .orElseThrow(
                                                () -> new DataException(
                                                        "The lines do not cover an area, so none strays from it; give --reach")),
                        2));
        Map<Square, Integer> linesNear = new HashMap<>();
        context.inParallel(
                lines,
                line -> squaresNear(line, reach),
                squares -> squares.forEach(square -> linesNear.merge(square, 1, Integer::sum)));
        if (linesNear.values().stream().noneMatch(count -> count >= MIN_LINES)) {
            context.feedback().note("No three lines run together, so no reading is flagged as a stray.");
            return;
        }
        Map<String, Integer> straysByLine = new ConcurrentSkipListMap<>();
        context.updateLines(lines, line -> {
            Track track = line.readings().track(1);
            BitSet strays = new BitSet();
            Square last = null;
            boolean stray = false;
            for (int row : track.positioned()) {
                Square square = Square.of(track, row, reach);
                if (!square.equals(last)) {
                    stray = linesNear.getOrDefault(square, 0) < MIN_LINES;
                    last = square;
                }
                strays.set(row, stray);
            }
            if (!strays.isEmpty()) {
                straysByLine.put(line.name(), strays.cardinality());
            }
            return Flag.STRAY.setForAllSensors(line.readings(), strays);
        });
        if (!straysByLine.isEmpty()) {
            context.feedback()
                    .warn("Flagged "
                            + Numbers.count(
                                    straysByLine.values().stream()
                                            .mapToLong(count -> count)
                                            .sum(),
                                    "reading") + " more than " + Numbers.exact(reach)
                            + " m from the pattern of lines, which no grid or target will cover: in line "
                            + NameLists.abridged(straysByLine.keySet()) + ".");
        }
    }

    private static Set<Square> squaresNear(Line line, double reach) {
        Track track = line.readings().track(1);
        Set<Square> near = new HashSet<>();
        Square last = null;
        for (int row : track.positioned()) {
            Square square = Square.of(track, row, reach);
            if (!square.equals(last)) {
                square.withNeighbours().forEach(near::add);
                last = square;
            }
        }
        return near;
    }
}
