package org.lodeline.geodesy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.MapProjection;

/** A projected coordinate system in metres, easting first. */
public final class Crs {
    private static final Map<String, Crs> DECODED = new ConcurrentHashMap<>();

    /** A projection's series fail far from its centre; there the way back misses by more than this. */
    private static final double ROUND_TRIP_DEGREES = 1e-4;

    /** About a centimetre. */
    private static final double SAME_DATUM_DEGREES = 1e-7;

    static {
        // GeoTools would log each far position; project() checks them itself.
        MapProjection.SKIP_SANITY_CHECKS = true;
    }

    private final String code;
    private final CoordinateReferenceSystem system;
    private final MathTransform toGrid;
    private final MathTransform toGeographic;

    /** A system's code and name, for choosing among them. */
    public record Listing(String code, String name) {}

    private Crs(String code) throws FactoryException, TransformException {
        this.code = code;
        system = EpsgDatabase.open().createCoordinateReferenceSystem(code);
        String described = code + " (" + name() + ")";
        if (!(system instanceof ProjectedCRS projected)) {
            throw new IllegalArgumentException(
                    described + " is not a map projection; choose one in metres, such as a UTM zone");
        }
        CoordinateSystem axes = system.getCoordinateSystem();
        if (!axes.getAxis(0).getUnit().toString().equals("m")) {
            throw new IllegalArgumentException(described + " is not in metres; choose a projection that is");
        }
        if (axes.getAxis(0).getDirection().equals(AxisDirection.WEST)
                || axes.getAxis(0).getDirection().equals(AxisDirection.SOUTH)) {
            throw new IllegalArgumentException(
                    described + " counts west and south; choose a projection that counts east and north");
        }

        toGrid = CRS.findMathTransform(source(projected), system, false);
        toGeographic = toGrid.inverse();
    }

    /**
     * Returns the system with a code such as EPSG:32654.
     *
     * @throws IllegalArgumentException if it is unknown or unsuitable, with a message for the user
     */
    public static Crs of(String code) {
        return DECODED.computeIfAbsent(code, Crs::decode);
    }

    /**
     * Returns WGS 84, or the system's own datum if the database takes the two to be the same, as it does ETRS89.
     * GeoTools would go between them by a geocentric approximation that is 5 mm off.
     */
    private static CoordinateReferenceSystem source(ProjectedCRS projected) throws FactoryException {
        CoordinateReferenceSystem wgs84 = EpsgDatabase.open().createGeographicCRS("EPSG:4326");
        double[] lons = {10, 100, -70};
        double[] lats = {50, -30, 20};
        Coordinates moved = transform(CRS.findMathTransform(wgs84, projected.getBaseCRS(), false), lons, lats);
        boolean same = IntStream.range(0, lons.length)
                .allMatch(i -> Math.hypot(moved.x()[i] - lons[i], moved.y()[i] - lats[i]) < SAME_DATUM_DEGREES);
        return same ? projected.getBaseCRS() : wgs84;
    }

    private static Crs decode(String code) {
        try {
            return new Crs(code);
        } catch (NoSuchAuthorityCodeException e) {
            throw new IllegalArgumentException(code + " is not in the EPSG database; check the number", e);
        } catch (FactoryException | TransformException e) {
            throw new IllegalArgumentException(
                    code + " cannot be reached from WGS 84; choose another system, such as a UTM zone", e);
        }
    }

    /** Returns the code of the WGS 84 UTM zone at a place, or of the polar grid beyond the zones. */
    public static String utmCode(double lon, double lat) {
        if (lat > 84 || lat < -80) {
            return lat > 0 ? "EPSG:5041" : "EPSG:5042";
        }
        int zone = Math.floorMod((int) Math.floor((lon + 180) / 6), 60) + 1;
        return "EPSG:" + ((lat >= 0 ? 32600 : 32700) + zone);
    }

    /** Lists the projected systems of the EPSG database. It takes some seconds. */
    public static List<Listing> listAll() {
        try {
            List<Listing> all = new ArrayList<>();
            for (String listed : EpsgDatabase.open().getAuthorityCodes(ProjectedCRS.class)) {
                if (listed.startsWith("EPSG:")) {
                    all.add(new Listing(
                            listed,
                            EpsgDatabase.open().getDescriptionText(listed).toString()));
                }
            }
            return all;
        } catch (FactoryException e) {
            throw new IllegalStateException("The EPSG database cannot be read", e);
        }
    }

    public String code() {
        return code;
    }

    /** Returns the name, such as "WGS 84 / UTM zone 54N". */
    public String name() {
        return system.getName().getCode();
    }

    /** Returns eastings and northings; NaN for places that the projection cannot represent. */
    public Coordinates project(double[] lons, double[] lats) {
        Coordinates grid = transform(toGrid, lons, lats);
        Coordinates back = transform(toGeographic, grid.x(), grid.y());
        for (int i = 0; i < lons.length; i++) {
            double eastMiss = Math.IEEEremainder(back.x()[i] - lons[i], 360) * Math.cos(Math.toRadians(lats[i]));
            if (!(Math.abs(eastMiss) + Math.abs(back.y()[i] - lats[i]) < ROUND_TRIP_DEGREES)) {
                grid.x()[i] = Double.NaN;
                grid.y()[i] = Double.NaN;
            }
        }
        return grid;
    }

    /** Returns longitudes and latitudes. */
    public Coordinates unproject(double[] eastings, double[] northings) {
        return transform(toGeographic, eastings, northings);
    }

    /** Returns the grid length of a metre on the ground, northwards from a place; 1 is true scale. */
    public double scaleAt(double lon, double lat) {
        double stepDegrees = lat > 0 ? -1e-3 : 1e-3;
        Coordinates ends = project(new double[] {lon, lon}, new double[] {lat, lat + stepDegrees});
        double metresPerDegree = 111_132.95 - 559.82 * Math.cos(Math.toRadians(2 * lat));
        return Math.hypot(ends.x()[1] - ends.x()[0], ends.y()[1] - ends.y()[0])
                / (Math.abs(stepDegrees) * metresPerDegree);
    }

    private static Coordinates transform(MathTransform transform, double[] xs, double[] ys) {
        Coordinates result = new Coordinates(new double[xs.length], new double[xs.length]);
        double[] point = new double[2];
        for (int i = 0; i < xs.length; i++) {
            point[0] = xs[i];
            point[1] = ys[i];
            boolean known = Double.isFinite(xs[i]) && Double.isFinite(ys[i]) && transformInPlace(transform, point);
            result.x()[i] = known ? point[0] : Double.NaN;
            result.y()[i] = known ? point[1] : Double.NaN;
        }
        return result;
    }

    private static boolean transformInPlace(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
            return true;
        } catch (TransformException outsideTheProjection) {
            return false;
        }
    }

    @Override
    public String toString() {
        return code + " (" + name() + ")";
    }
}
