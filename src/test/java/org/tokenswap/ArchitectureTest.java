package org.tokenswap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.FolderChecker;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.tokenswap");

    /** Each package may use only those before it. */
    private static final List<String> ORDER = Stream.of(
                    ".model",
                    ".graph",
                    ".encoding",
                    ".proof",
                    ".limit",
                    ".bound",
                    ".solver",
                    ".solver.schedule",
                    ".solver.bounds",
                    ".solver.combinatorial",
                    ".solver.ilp",
                    ".solver.search",
                    ".solver.sat",
                    ".solver.guide",
                    ".solver.route",
                    ".solver.approx",
                    ".solver.anneal",
                    ".solver.engine",
                    ".solver.certify",
                    ".solver.crosscheck",
                    ".reduction",
                    ".generate",
                    ".io.text",
                    ".io.json",
                    ".io.format",
                    ".io.graph..",
                    ".io.token",
                    ".io.input",
                    ".io.output",
                    ".io.store",
                    ".io.certificate",
                    ".hint",
                    ".audit",
                    ".draw",
                    ".batch",
                    ".request",
                    ".request.input",
                    ".request.solve",
                    ".request.crosscheck",
                    ".request.certify",
                    ".request.audit",
                    ".request.generate",
                    ".request.inspect",
                    "",
                    ".testkit",
                    ".bridge",
                    ".sweep..",
                    ".cli..")
            .map(suffix -> "org.tokenswap" + suffix)
            .toList();

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            String[] later = ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
        noClasses()
                .should()
                .resideOutsideOfPackages(ORDER.toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void whatASkepticReadsUsesNoSolverLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage("..model", "org.tokenswap.graph", "..encoding", "..proof")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.sat4j..", "org.ojalgo..", "org.jgrapht..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineUsesPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tokenswap.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    @Test
    void theCommandLineStartsNoWorkButByARequest() {
        noClasses()
                .that()
                .resideInAPackage("org.tokenswap.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        ".*\\.(TokenSwap|Engine|Certifier|CrosscheckRun|FolderChecker|Auditor|Generators|Census|Batch|Item)")
                .check(CLASSES);
    }

    /** The launcher builds without that package until the first sweep. */
    @Test
    void onlyOnePackageNeedsSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..sweep.spark")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..sweep.spark", "org.apache.spark..", "org.apache.hadoop..", "scala..")
                .check(CLASSES);
    }

    @Test
    void filesAreReadAndWrittenWithNoSolver() {
        noClasses()
                .that()
                .resideInAPackage("org.tokenswap.io..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.tokenswap\\.(bound|solver)\\.(?!crosscheck\\.Expectation).*")
                .check(CLASSES);
    }

    @Test
    void theReferencesUseNoBound() {
        noClasses()
                .that()
                .haveNameMatching(".*(BidirectionalSearch|SequentialEncoding).*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(\\.bound\\..*|Potentials|Parity|Imbalance|Reach|Distances)")
                .check(CLASSES);
    }

    @Test
    void noSolverSeesANameOrAnExpectedAnswer() {
        noClasses()
                .that()
                .resideInAnyPackage("..solver..", "..bound", "..encoding")
                .should()
                .callMethod(Instance.class, "name")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("..solver..", "..bound")
                .and()
                .haveNameNotMatching(".*(Comparison|CrosscheckRun|Expectation).*")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Expectation")
                .check(CLASSES);
    }

    /** The list is what {@code docs/certificates.md} tells a skeptic to read. A class that joins it is a decision. */
    @Test
    void checkingReachesExactlyTheTrustedClasses() throws IOException {
        Set<JavaClass> reached = new HashSet<>(Set.of(CLASSES.get(FolderChecker.class)));
        Set<String> libraries = new TreeSet<>();
        for (Deque<JavaClass> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            open.pop().getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .forEach(type -> {
                        if (type.getName().startsWith("org.tokenswap") && reached.add(type)) {
                            open.push(type);
                        } else if (!type.isPrimitive()
                                && !type.getName().matches("(java|org\\.tokenswap|org\\.jspecify)\\..*")) {
                            libraries.add(type.getPackageName());
                        }
                    });
        }
        List<String> files = reached.stream()
                .map(type -> type.getName().replaceAll("^org\\.tokenswap\\.|\\$.*", ""))
                .distinct()
                .sorted()
                .toList();
        Files.write(Path.of("target/trusted.txt"), files);
        assertThat(files).containsExactlyElementsOf(Files.readAllLines(Path.of("docs/trusted.txt")));
        assertThat(libraries).allMatch(name -> name.startsWith("it.unimi.dsi.fastutil"));
    }
}
