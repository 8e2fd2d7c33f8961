package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Parameter;
import org.lodeline.testsupport.Project;

class DocumentationTest {
    @Test
    void theReferencePageIsWhatTheDeclarationsGive() {
        assertThat(Project.root().resolve("docs/commands.md"))
                .as("Run: ./lodeline help --markdown > docs/commands.md")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Lodeline.output("help", "--markdown"));
    }

    @Test
    void everyCommandsHelpNamesItsOptions() {
        assertThat(Commands.all())
                .isNotEmpty()
                .allSatisfy(command -> assertThat(
                                Lodeline.output(command.declaration().name(), "--help"))
                        .contains(command.declaration().parameters().stream()
                                .map(Parameter::spelling)
                                .toList()));
    }

    @Test
    void theNoticeNamesEveryBundledLibrary() throws IOException {
        String notice = Files.readString(Project.root().resolve("NOTICE"));

        try (Stream<Path> files = Files.walk(Lodeline.home())) {
            assertThat(files.filter(file -> file.toString().endsWith(".jar"))
                            .map(file -> file.getFileName().toString().replaceFirst("(-[\\d.]+)?\\.jar$", ""))
                            .filter(name -> !name.matches("(org-(lodeline|netbeans|openide)|core|boot|updater).*"))
                            .filter(name -> !notice.contains(name)))
                    .isEmpty();
        }
    }
}
