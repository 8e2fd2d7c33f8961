package org.lodeline.picking.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.UsageException;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.list.KnownObjects;
import org.lodeline.picking.list.Places;
import org.lodeline.picking.list.TargetListEditor;
import org.openide.util.lookup.ServiceProvider;

/** Records the user's decisions about targets, which a new search keeps. */
@ServiceProvider(service = Operation.class)
public final class EditTarget implements Operation {
    static final Parameter<String> CLASS =
            Parameter.text("class", "What the target is taken to be, in your own words, such as anchor.");
    static final Parameter<String> COMMENT = Parameter.text("comment", "A comment on the target.");

    private static final Parameter<Status> STATUS = Parameter.choice(
            "status",
            Status.class,
            "Your decision on the target. A rejected target stays in the list, so that a new search does not bring it back.");
    private static final Parameter<String> MOVE =
            Places.option("move-to", "A new position for the target, as 'E,N'. Its position error is then left empty.");
    private static final Parameter<String> RENAME = Parameter.text("rename", "A new ID for the target.");
    private static final Parameter<List<String>> MARKERS = Parameter.repeated(
            "marker",
            EditTarget::marker,
            "A point to mark for the target, as a digit, a colon and a position: '3:E,N'. Give '3:' alone to remove marker 3.");
    private static final Parameter<List<Cleared>> CLEAR = Parameter.repeated(
            "clear", Cleared::parse, "The name of a column to empty for the target: class or comment.");
    private static final Parameter<Boolean> REMOVE =
            Parameter.toggle("remove", "Take the target out of the list. A new search may find it again.");

    private record Cleared(Label label) {
        static Cleared parse(String text) {
            for (Label label : List.of(Label.CLASS, Label.COMMENT)) {
                if (label.column().equals(text)) {
                    return new Cleared(label);
                }
            }
            throw new IllegalArgumentException("give class or comment, not '" + text + "'");
        }

        @Override
        public String toString() {
            return label.column();
        }
    }

    private static String marker(String text) {
        if (!text.matches("\\d:.*")) {
            throw new IllegalArgumentException("give a digit, a colon and a place, as 3:E,N, not '" + text + "'");
        }
        return text.length() == 2 ? text : text.substring(0, 2) + Places.print(Places.parse(text.substring(2)));
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "edit-target",
                "Edit Target",
                Declaration.Menu.TARGETS,
                2100,
                Declaration.Needs.POSITIONS,
                "Accepts, rejects, classifies, comments on, moves, renames or removes targets. A new search keeps these edits.",
                List.of(
                        TargetListEditor.IDS,
                        STATUS,
                        CLASS,
                        COMMENT,
                        CLEAR,
                        MOVE,
                        RENAME,
                        MARKERS,
                        REMOVE,
                        TargetListEditor.LIST,
                        TargetListEditor.WAS_AT));
    }

    @Override
    public Purpose purpose() {
        return Purpose.EDIT;
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {

        boolean changes = Stream.of(STATUS, CLASS, COMMENT, CLEAR, MOVE, RENAME, MARKERS)
                .anyMatch(option -> !arguments.words(option).isEmpty());
        if (changes == arguments.get(REMOVE)) {
            throw new UsageException("Give something to change, or else --remove");
        }
        if (arguments.get(TargetListEditor.IDS).stream().distinct().count() > 1
                && Stream.of(MOVE, RENAME)
                        .anyMatch(option -> arguments.find(option).isPresent())) {
            throw new UsageException("--move-to and --rename are for one target; give one --id");
        }
        TargetListEditor editor = new TargetListEditor(context, arguments.get(TargetListEditor.LIST));
        List<String> ids = editor.chosen(arguments);
        for (String id : ids) {
            editor.change(id, target -> edited(target, arguments));
            arguments.find(MOVE).map(Places::parse).ifPresent(place -> {
                editor.move(id, place);
                editor.change(id, new KnownObjects(context.survey())::describe);
            });
            arguments.find(RENAME).ifPresent(newId -> editor.rename(id, newId));
            if (arguments.get(REMOVE)) {
                editor.remove(id);
            }
        }
        editor.store();
        context.feedback()
                .note((changes ? "Edited " : "Removed ") + String.join(", ", ids) + " in " + editor.name() + ".");
    }

    private static Target edited(Target old, Arguments arguments) {
        Target target = old.with(arguments.find(STATUS).orElse(old.status()))
                .with(Label.CLASS, arguments.find(CLASS).orElse(old.get(Label.CLASS)))
                .with(Label.COMMENT, arguments.find(COMMENT).orElse(old.get(Label.COMMENT)));
        if (arguments.find(STATUS).isPresent()) {
            target = target.with(
                    Label.DOUBTS, target.entries(Label.DOUBTS).stream().filter(doubt -> !doubt.equals(Target.CHANGED)));
        }
        for (Cleared cleared : arguments.find(CLEAR).orElse(List.of())) {
            target = target.with(cleared.label, "");
        }
        for (String marker : arguments.find(MARKERS).orElse(List.of())) {
            List<String> markers = new ArrayList<>(target.entries(Label.MARKERS));
            markers.removeIf(existing -> existing.charAt(0) == marker.charAt(0));
            if (!marker.endsWith(":")) {
                markers.add(marker);
            }
            target = target.with(Label.MARKERS, markers.stream().sorted());
        }
        return target;
    }
}
