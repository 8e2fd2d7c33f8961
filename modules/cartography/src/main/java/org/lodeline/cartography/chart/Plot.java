package org.lodeline.cartography.chart;

import java.util.List;

/** One panel of a chart. Its later curves are drawn over the earlier. */
public record Plot(Axis axis, List<Curve> curves) {}
