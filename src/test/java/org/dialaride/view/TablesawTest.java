package org.dialaride.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.api.BoxPlot;
import tech.tablesaw.plotly.api.BubblePlot;
import tech.tablesaw.plotly.api.Histogram;
import tech.tablesaw.plotly.api.Histogram2D;
import tech.tablesaw.plotly.api.HorizontalBarPlot;
import tech.tablesaw.plotly.api.LinePlot;
import tech.tablesaw.plotly.api.PiePlot;
import tech.tablesaw.plotly.api.Scatter3DPlot;
import tech.tablesaw.plotly.api.ViolinPlot;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.traces.HeatmapTrace;
import tech.tablesaw.plotly.traces.ScatterTrace;

class TablesawTest {
    private final Table table = Table.create(
            "<i>runs</i>",
            StringColumn.create("name", "007", "<b>it's</b>", "c"),
            IntColumn.create("year", new int[] {2008, 2009, 2010}),
            DoubleColumn.create("cost", 1234.5678901234, Double.NaN, 1 / 3.0));

    @Test
    void aTableShowsShortNumbersAndKeepsTextAsText() {
        assertThat(Tables.html(table))
                .contains(">1,234.57<", ">0.333<", ">2008<", ">007<", "&lt;b&gt;it&#39;s", "&lt;i&gt;runs")
                .doesNotContain("NaN", "<b>", "<i>");
    }

    @Test
    void aLongTableShowsItsEnds() {
        assertThat(Tables.html(Table.create(IntColumn.indexColumn("i", 5000, 0))))
                .contains("of 5,000 rows", ">19<", ">4980<", ">4999<")
                .doesNotContain(">20<");
    }

    @Test
    void aStudentsFigureGetsNoneOfTheLessonsRules() {
        for (Figure figure : List.of(
                Histogram.create("t", table, "cost"),
                Histogram2D.create("t", table, "year", "cost"),
                LinePlot.create("t", table, "year", "cost"),
                BubblePlot.create("t", table, "year", "cost", "year"),
                Scatter3DPlot.create("t", table, "year", "cost", "cost"),
                HorizontalBarPlot.create("t", table, "name", "cost"),
                PiePlot.create("t", table, "name", "cost"),
                BoxPlot.create("t", table, "name", "cost"),
                ViolinPlot.create("t", table, "name", "cost", true, true),
                logarithmic(1e3))) {
            assertThat(json(figure).toString())
                    .contains("\"title\":{\"text\":\"t\"")
                    .doesNotContain("tickvals", "dtick", "colorway", "NaN", "<b>", "7.0");
        }
    }

    @Test
    void aNumberThatJsonLacksIsAGap() {
        double[][] z = {{1, Double.NaN}, {Double.POSITIVE_INFINITY, 4}};
        String[] names = {"a", "b"};
        assertThat(json(new Figure(HeatmapTrace.builder(names, names, z).build()))
                        .at("/data/0/z"))
                .hasToString("[[1.0,null],[null,4.0]]");
    }

    @Test
    void theCourseLabelsEveryLogTickOnlyWhereTheyFit() {
        assertThat(json(Plotly.inCourseStyle(logarithmic(1e3)))
                        .at("/layout/yaxis/dtick")
                        .asText())
                .isEqualTo("D2");
        assertThat(json(Plotly.inCourseStyle(logarithmic(1e12)))
                        .at("/layout/yaxis")
                        .has("dtick"))
                .isFalse();
    }

    private static Figure logarithmic(double top) {
        return new Figure(
                Layout.builder()
                        .title("t")
                        .yAxis(Axis.builder().type(Axis.Type.LOG).build())
                        .build(),
                ScatterTrace.builder(new double[] {1, 2}, new double[] {1, top}).build());
    }

    private static JsonNode json(Figure figure) {
        return new ObjectMapper().valueToTree(Plotly.data(figure));
    }
}
