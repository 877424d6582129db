package org.dialaride.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void aClassThatIsNotImportedIsGivenItsImport() {
        assertThat(Imports.forClass("ScatterPlot").orElseThrow())
                .contains("import tech.tablesaw.plotly.api.ScatterPlot;");
        assertThat(Imports.forClass("KruskalMinimumSpanningTree").orElseThrow()).contains("org.jgrapht.alg.spanning.");
        assertThat(Imports.forClass("Edge").orElseThrow()).contains("RootedForest.Edge;", "SteinerForest.Edge;");
        assertThat(Imports.forClass("Brackets").orElseThrow())
                .contains("Brackets is not public", "Source.of(\"Brackets\")");
        assertThat(Imports.forClass("Minibus")).isEmpty();
    }

    @Test
    void aBareMemberIsGivenItsClass() {
        assertThat(Imports.forMember("max", false).orElseThrow()).contains("AggregateFunctions.max;");
        assertThat(Imports.forMember("max", true).orElseThrow()).contains("Math.max(");
        assertThat(Imports.forMember("city", false)).isEmpty();
    }

    @Test
    void sourceOffersTheNearestNames() {
        assertThatThrownBy(() -> Source.of("ErdosSzekeres"))
                .hasMessageContainingAll("ErdosSzekeresProof", "MonotoneRun");
        assertThatThrownBy(() -> Source.of("rootedforrest")).hasMessageContaining("Did you mean RootedForest");
        assertThatThrownBy(() -> Source.of("Lot")).hasMessageContaining("inside TwoLevelCut");
        assertThatThrownBy(() -> Source.of("LowerBounds", "floor")).hasMessageContaining("It declares flow");
    }

    @Test
    void sourceListsEveryOverloadAndNothingElse() {
        assertThat(Source.of("MonotoneRun", "of").toString())
                .contains("of(List<Integer> values) {", "Tracer tracer) {")
                .doesNotContain("record MonotoneRun");
        assertThat(Source.of("Scene", "title").toString()).endsWith("String title();");
    }
}
