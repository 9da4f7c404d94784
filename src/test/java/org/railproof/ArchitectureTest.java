package org.railproof;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.railproof.cli.Main;
import org.railproof.evidence.Certificate;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer;

/** Data flows one way: files, railway, model, engines, evidence, verdicts, reports. */
class ArchitectureTest {
    private static final String BASE = "model subject input output";
    private static final String RAILWAY =
            "station circuit wiring design importer relay distributed controlbox twophase etcs snapshot";
    private static final String PROVER = "bits solver engine evidence verify";
    private static final String ABOVE = "ltl exchange certificate load report drawing html campaign api bench cli";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(String... groups) {
        return Arrays.stream(String.join(" ", groups).split(" ", -1))
                .map(name -> "org.railproof." + name + "..")
                .toArray(String[]::new);
    }

    private static void mayUseOnly(String users, String... allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat(resideInAPackage("org.railproof..")
                        .and(not(resideInAnyPackage(packages(users, String.join(" ", allowed))))))
                .check(PRODUCT);
    }

    @Test
    void everyPackageHasItsPlaceAndNoneIsInACycle() {
        classes()
                .should()
                .resideInAnyPackage(packages(BASE, RAILWAY, PROVER, ABOVE))
                .check(PRODUCT);
        slices().matching("org.railproof.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theModelDependsOnNothing() {
        mayUseOnly("model", "model");
    }

    @Test
    void theRailwayKnowsNoSolverEngineOrReport() {
        // A station may name circuits in RSL-SAL.
        mayUseOnly(RAILWAY, BASE, "ltl exchange.rsl");
    }

    @Test
    void theProverKnowsNoRailway() {
        mayUseOnly(PROVER, "model");
    }

    @Test
    void theTrustedCoreSharesNoCodeWithTheEngines() {
        mayUseOnly("evidence", "model");
        // Engines hand in proofs and witnesses, which are plain data.
        noClasses()
                .that()
                .resideInAnyPackage(packages("bits solver engine"))
                .should()
                .dependOnClassesThat(resideInAPackage("org.railproof.evidence")
                        .and(not(belongToAnyOf(Proof.class, Certificate.class, Replayer.Witness.class))))
                .check(PRODUCT);
    }

    @Test
    void reportsServeEveryKindOfSystem() {
        mayUseOnly("report", BASE, "verify evidence");
    }

    @Test
    void onlyMainEndsTheProcess() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
