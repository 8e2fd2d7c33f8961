package org.lodeline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import org.lodeline.numerics.Background;
import org.lodeline.survey.Channels;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.List;
import java.awt.geom.Point2D;
import org.lodeline.survey.Table;
import org.lodeline.numerics.Track;
/** One channel along a chain of lines, as a single profile. */
final class ChainProfile {
  private final List<Part> parts = new ArrayList<>();
  private final DoubleStream.Builder distances = DoubleStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();

  /** A line's usable rows in the chain's order, and the constant that was added to their values. */
  private static final class Part {
    final int rowCount;
    final int[] rows;
    final double shift;

    Part(int rowCount, int[] rows, double shift) {
      this.rowCount = rowCount;
      this.rows = rows;
      this.shift = shift;
    }
  }

  /** Each line is shifted to meet the one before: they may be hours of drift apart. */
  ChainProfile(List<LineChains.Link> chain, String channel) {
    double reached = 0;
    double lastValue = Double.NaN;
    Point2D lastPlace = null;
    for (LineChains.Link link : chain) {
      Table table = link.line().readings();
      Track track = table.track(Channels.sensorOf(channel));
      double[] own = table.has(channel) ? table.unflagged(channel) : table.numbersOrMissing(channel);
      double[] along = track.distancesAlong();
      int[] rows = IntStream.range(0, own.length).map(i -> link.reversed() ? own.length - 1 - i : i).filter(row -> Double.isFinite(own[row] + along[row])).toArray();
      double shift = rows.length == 0 || lastPlace == null ? 0 : lastValue - own[rows[0]];
      parts.add(new Part(own.length, rows, shift));
      if (rows.length == 0) {
        continue;
      }
      double start = lastPlace == null ? 0 : reached + lastPlace.distance(track.easting(rows[0]), track.northing(rows[0]));
      for (int row : rows) {
        reached = start + Math.abs(along[row] - along[rows[0]]);
        lastValue = own[row] + shift;
        distances.add(reached);
        values.add(lastValue);
      }
      lastPlace = new Point2D.Double(track.easting(rows[rows.length - 1]), track.northing(rows[rows.length - 1]));
    }
  }

  /** Returns each line's background, NaN where its reading is unusable. Call it once. */
  List<double[]> backgrounds(double windowMetres) {
    double[] whole = Background.of(distances.build().toArray(), values.build().toArray(), windowMetres);
    List<double[]> backgrounds = new ArrayList<>();
    int next = 0;
    for (Part part : parts) {
      double[] background = new double[part.rowCount];
      Arrays.fill(background, Double.NaN);
      for (int row : part.rows) {
        background[row] = whole[next++] - part.shift;
      }
      backgrounds.add(background);
    }
    return backgrounds;
  }
}
