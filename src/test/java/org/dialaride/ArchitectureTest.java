package org.dialaride;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.dialaride");

    @Test
    void importsFlowOneWay() {
        List<String> order = List.of(
                "model",
                "construction",
                "solver",
                "scene",
                "figure",
                "proof",
                "view",
                "io",
                "exercise",
                "live",
                "notebook",
                "cli");
        for (int i = 0; i + 1 < order.size(); i++) forbid(order.get(i), order.subList(i + 1, order.size()));
    }

    @Test
    void filesAndPicturesKnowNoAlgorithm() {
        forbid("io", List.of("construction", "solver", "scene", "figure", "proof", "view"));
        forbid("figure", List.of("solver"));
        forbid("scene", List.of("construction", "solver"));
        forbid("view", List.of("construction", "solver"));
    }

    @Test
    void theKernelAndTheArgumentParserStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..notebook")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.github.spencerpark..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    private static void forbid(String from, List<String> targets) {
        noClasses()
                .that()
                .resideInAPackage("org.dialaride." + from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        targets.stream().map(name -> "org.dialaride." + name).toArray(String[]::new))
                .check(CLASSES);
    }
}
