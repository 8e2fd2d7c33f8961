package org.lodeline.picking.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lodeline.picking.api.Vector;

class MapAreaTest {
    @Test
    void aWidenedAreaHoldsAllWithinTheMarginAndLittleMore() {
        Random random = new Random(1);
        List<Vector> places = List.of(new Vector(-3, -7, 0), new Vector(500_000.5, 9_000_000.5, 0));
        MapArea area = MapArea.of(2, places).widened(20);

        for (int i = 0; i < 2000; i++) {
            Vector offset = new Vector(random.nextDouble(-30, 30), random.nextDouble(-30, 30), 0);
            // A place may lie anywhere in its cell, and the margin is made of whole cells.
            if (Math.abs(offset.length() - 20) > 4) {
                assertThat(area.holds(places.get(i % 2).plus(offset))).isEqualTo(offset.length() < 20);
            }
        }
        assertThat(area.holds(Double.NaN, 0)).isFalse();
    }

    @Test
    void itsCentresGiveTheSameAreaOnEitherSideOfTheOrigin() {
        MapArea area = MapArea.of(3, List.of(Vector.ZERO)).widened(10);
        MapArea again = MapArea.of(3, area.centres());

        assertThat(again.holds(area) && area.holds(again)).isTrue();
    }
}
