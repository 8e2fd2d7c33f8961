package org.lodeline.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.flow.io.Formats;
import org.openide.util.lookup.ServiceProvider;

/** The operation import. Its parameters grow with the readers that are installed. */
@ServiceProvider(service = Operation.class)
public final class ImportOperation implements Operation {
    public static final Parameter<List<Path>> INPUTS = Parameter.inputs("Data files, or folders of them.");
    public static final Parameter<String> CRS =
            Parameter.crs("The system of a file's eastings and northings, or the one to project into. Default: the"
                    + " UTM zone of the data, or a local grid.");

    /** Returns the options of every command that imports files. */
    public static List<Parameter<?>> options() {
        return Stream.concat(Stream.<Parameter<?>>of(CRS), Formats.readerParameters().stream())
                .toList();
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "import",
                "Import Files",
                Declaration.Menu.FILE,
                2100,
                Declaration.Needs.NOTHING,
                "Adds data files to a survey, recognising each by its content. A table becomes a raw record"
                        + " (RS) and, if it has positions, survey lines (PR); a grid becomes a result (GL). A"
                        + " file that the survey has already is left out.",
                Stream.concat(Stream.<Parameter<?>>of(INPUTS), options().stream())
                        .toList());
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        new Importer(context.edit(), arguments, context.feedback(), Declaration.Needs.NOTHING).run();
    }
}
