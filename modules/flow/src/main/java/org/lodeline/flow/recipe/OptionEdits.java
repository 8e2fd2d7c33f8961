package org.lodeline.flow.recipe;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.MapChange;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Polygon;
import org.lodeline.flow.SetupOperation;
import org.lodeline.flow.SiteField;
import org.lodeline.numerics.Track;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;

/** Makes new invocations from the options of old ones. */
final class OptionEdits {
    private static final Pattern PLACE = Pattern.compile("(-?[\\d.]+),(-?[\\d.]+)");

    private OptionEdits() {}

    /** Returns an invocation of the same command, with the given words for each of its parameters. */
    static Invocation with(Invocation invocation, Function<Parameter<?>, List<String>> words) {
        return new Invocation(
                invocation.command(),
                Arguments.of(invocation.command().declaration().parameters(), words, Arguments.WORKING_FOLDER));
    }

    /** Returns an invocation with the options in which one differs from another applied to it. */
    static Invocation patched(Invocation invocation, Arguments from, Arguments to) {
        return with(
                invocation,
                parameter -> from.words(parameter).equals(to.words(parameter))
                        ? invocation.arguments().words(parameter)
                        : to.words(parameter));
    }

    /** Returns an invocation whose outlines and places are in a new system, where the map has another azimuth too. */
    static Invocation moved(Invocation invocation, MapChange change) {
        if (!change.movesPlaces()) {
            return invocation;
        }
        Arguments arguments = invocation.arguments();
        return with(invocation, parameter -> {
            if (parameter.name().equals(SiteField.MAP_AZIMUTH.name())) {
                return List.of();
            }
            if (invocation.command() instanceof SetupOperation
                    && parameter.equals(SetupOperation.CRS)
                    && arguments.words(parameter).contains(change.from())) {
                // It named the system that the survey was in already, and meant no change.
                return List.of(String.valueOf(change.to()));
            }
            boolean places = hasPlaces(parameter, arguments);
            return arguments.words(parameter).stream()
                    .map(word -> places ? PLACE.matcher(word).replaceAll(place -> moved(place, change)) : word)
                    .toList();
        });
    }

    private static boolean hasPlaces(Parameter<?> parameter, Arguments arguments) {
        Object value = arguments.find(parameter).orElse(null);
        return value instanceof Polygon || (value != null && parameter.hasPlaces());
    }

    /** Returns whether an invocation reads a file, and has none of what that holds as places among its options. */
    static boolean leavesPlacesInAFile(Invocation invocation) {
        List<Parameter<?>> parameters = invocation.command().declaration().parameters();
        Arguments arguments = invocation.arguments();
        return !arguments.inputPaths(parameters).isEmpty()
                && parameters.stream()
                        .noneMatch(parameter -> parameter.hasPlaces()
                                && arguments.find(parameter).isPresent());
    }

    private static String moved(MatchResult place, MapChange change) {
        Track moved = change.apply(new Track(
                new double[] {Double.parseDouble(place.group(1))}, new double[] {Double.parseDouble(place.group(2))}));
        if (moved.positioned().length == 0) {
            throw new DataException("the place " + place.group() + " lies outside the new coordinate system");
        }
        return Numbers.exact(Numbers.round(moved.easting(0), 3)) + ","
                + Numbers.exact(Numbers.round(moved.northing(0), 3));
    }
}
