package org.tokenswap;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Set<String> SUPPORTED =
            Set.of("org.tokenswap", "org.tokenswap.model", "org.tokenswap.testkit");

    /** A line of api.txt that has been released stays there for good. New lines are a promise too, so add them with care. */
    @Test
    void theSupportedApiIsTheListedOne() throws IOException {
        List<String> members = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.tokenswap").stream()
                        .filter(type -> SUPPORTED.contains(type.getPackageName()))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.getConstructors())
                                                .map(constructor -> constructor.toGenericString()),
                                        Stream.of(type.getDeclaredMethods())
                                                .filter(method -> !method.isSynthetic())
                                                .map(method -> method.toGenericString()),
                                        Stream.of(type.getDeclaredFields()).map(field -> field.toGenericString()))
                                .flatMap(signatures -> signatures))
                        .filter(signature -> signature.startsWith("public "))
                        .map(signature -> signature.replaceAll(
                                "public |java\\.(lang|util|time|nio\\.file)\\.|org\\.tokenswap\\.(model\\.|testkit\\.)?(?=[A-Z])",
                                ""))
                        .sorted()
                        .toList();
        Files.write(Path.of("target/api.txt"), members);
        assertThat(members).as("no internal type leaks").noneMatch(signature -> signature.contains("org.tokenswap"));
        assertThat(members).containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
    }
}
