package org.oddsmith;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.method.common.Surveys;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.table.SurveyDesign;
import org.oddsmith.table.Table;

class ArchitectureTest {
    private static final String ROOT = "org.oddsmith";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** The API's plain values depend on nothing, so any package may use them and needs no twin of its own. */
    private static final DescribedPredicate<JavaClass> PUBLIC_VALUE = DescribedPredicate.describe(
            "a plain value of the API",
            type -> Stream.of(ReportOption.class, Export.class, Difference.class, Difference.Kind.class)
                    .anyMatch(type.getBaseComponentType()::isEquivalentTo));

    @ParameterizedTest(name = "{0} may use [{1}]")
    @CsvSource({
        "base, ''",
        "language, ''",
        "table, ''",
        "stats, table",
        "spec, ''",
        "read, language spec table",
        "result, language",
        "method, language spec table stats result",
        "plot, result",
        "site, spec result plot",
        "inputs, spec table result read site",
        "pipeline, spec table stats result read method plot site inputs",
        "verify, spec site inputs pipeline",
        "preview, site pipeline",
        "draft, language spec table result method read site inputs pipeline",
        "open, spec table read site inputs pipeline draft",
        "cli, root",
        "maven, root"
    })
    void dataFlowsOneWay(String name, String mayUse) {
        List<String> allowed = new ArrayList<>(List.of(ROOT + "." + name + "..", ROOT + ".base"));
        for (String other : mayUse.split(" ", -1)) {
            if (!other.isEmpty()) {
                allowed.add(other.equals("root") ? ROOT : ROOT + "." + other + "..");
            }
        }
        classes()
                .that()
                .resideInAPackage(allowed.get(0))
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage(ROOT + "..")
                        .or(JavaClass.Predicates.resideInAnyPackage(allowed.toArray(String[]::new)))
                        .or(PUBLIC_VALUE))
                .check(SOURCE);
    }

    @Test
    void thereAreNoOtherPackagesAndTheRootKnowsNoFrontEnd() {
        assertThat(SOURCE.getPackage(ROOT).getSubpackages().stream().map(each -> each.getRelativeName()))
                .containsOnly(
                        "base",
                        "language",
                        "table",
                        "stats",
                        "spec",
                        "read",
                        "result",
                        "method",
                        "plot",
                        "site",
                        "inputs",
                        "pipeline",
                        "verify",
                        "preview",
                        "draft",
                        "open",
                        "cli",
                        "maven");
        noClasses()
                .that()
                .resideInAPackage(ROOT)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".cli..", ROOT + ".maven..")
                .check(SOURCE);
    }

    @Test
    void mathematicsAndMethodsDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".stats..", ROOT + ".method..", ROOT + ".table..", ROOT + ".result..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.time..")
                .check(SOURCE);
    }

    /** Surveys readies the designs, Intervals chooses a scheme, and two tables of the overview differ for a survey. */
    @Test
    void methodsDoNotAskHowTheCasesWereSampled() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".method..")
                .and()
                .doNotBelongToAnyOf(Surveys.class)
                .should()
                .callMethod(Table.class, "design")
                .orShould()
                .accessClassesThat()
                .belongToAnyOf(SurveyDesign.class)
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".method..")
                .and()
                .haveNameNotMatching(".*\\.(Intervals|OverviewTests|OverviewCounts)")
                .should()
                .accessClassesThat()
                .belongToAnyOf(Sampling.Basis.class)
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> internal = SOURCE.stream()
                .filter(type -> type.getPackageName().equals(ROOT) && isPublic(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .filter(type -> type.getPackageName().startsWith(ROOT + "."))
                .map(JavaClass::getName)
                .toList();
        assertThat(internal).isEmpty();
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), PUBLIC_VALUE)
                .check(SOURCE);
    }

    @Test
    void oneFamilyOfMethodsDoesNotReachIntoAnother() {
        slices().matching(ROOT + ".method.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAPackage(ROOT + ".method.common.."))
                .check(SOURCE);
    }

    @Test
    void noPackageIsAHeap() {
        Map<String, Long> files = SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files)
                .allSatisfy(
                        (name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(name.equals(ROOT) ? 20 : 25));
    }

    @Test
    void theReleasedTypesStayPublic() {
        assertThat(SOURCE.stream()
                        .filter(type -> type.getPackageName().equals(ROOT) && type.isTopLevelClass() && isPublic(type))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "ArchiveCredits",
                        "CheckedFigure",
                        "Diagnostic",
                        "Difference",
                        "Export",
                        "LocalPage",
                        "Oddsmith",
                        "Outcome",
                        "Preview",
                        "Progress",
                        "ReportOption",
                        "Status",
                        "StudyResult",
                        "Verification");
    }
}
