package org.dialaride.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Point;
import org.dialaride.model.Solution;
import org.dialaride.scene.Text;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
    static final String CSV = "from_x,from_y,to_x,to_y,count\n0.5,1,1200.25,4,2\n-3,0,0.5,1,1\n";
    static final String CORDEAU =
            "2 4 480 3 30\n0 0 0 0 0 0 9\n1 1.5 0 3 2 0 9\n2 2 0 3 1 0 9\n3 5 0 3 -2 0 9\n4 7 0 3 -1 0 9\n";
    static final String LI_LIM =
            "2\t3\t1\n0 0 0 0 0 9 0 0 0\n1 5 0 -2 0 9 1 2 0\n2 1.5 0 2 0 9 1 0 1\n3 2 0 1 0 9 1 0 4\n4 7 "
                    + "0 -1 0 9 1 3 0\n";
    static final String JSON = """
            {"capacity": 2, "metric": "matrix", "locations": [{"id": "a"}, {"id": "b"}], "distances": [[0, 5], [5, 0]],
             "vehicles": ["a"], "requests": [{"from": "a", "to": "b", "count": 3}]}""";
    static final Map<String, String> ROADS = Map.of(
            "n.xy", "2\n7 0 0\n9 1 0\n", "n.d", "2\n7 9 2\n9 7 4\n", "n.reqs", "1 7 9\n2 9 7\n", "n.drv", "1 9\n");

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private InstanceFile file(String text, Charset charset) throws IOException {
        return Instances.file(Files.writeString(folder.resolve("input"), text, charset)
                        .toString())
                .notes(notes::add);
    }

    private Instance read(String text) throws IOException {
        return file(text, StandardCharsets.UTF_8).read();
    }

    private static List<String> trips(Instance instance) {
        List<Point> points = instance.metric().points();
        return instance.requests().stream()
                .map(r -> Text.fill(
                        "%s %s %s %s %s",
                        points.get(r.from()).x(),
                        points.get(r.from()).y(),
                        points.get(r.to()).x(),
                        points.get(r.to()).y(),
                        r.count()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CSV,
                "\uFEFFFrom X;From Y;To X;To Y;Count\r\n0,5;1;1.200,25;4;2\r\n;;;;\r\n-3;0;0,5;1;1",
                "Café trips, May\n\nnote\tQty\tX2\tY2\t x1 "
                        + "\ty1\n\"a\tb\"\t2\t1200.25\t4\t0.5\t1\n\n\t1.0\t.5\t1\t-3\t0\n",
                "sep=,\rorigin x (km),origin y (km),dest_x,dest_y,passengers,\r" + "\"0,5\",1,\"1 "
                        + "200,25\",4,2,\r-3,0,\"0,5\",1,1,\r"
            })
    void tripsReadTheSameHoweverTheyAreSaved(String text) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            String saved = encoding.startsWith("UTF") ? text : text.replace("\uFEFF", "");
            assertThat(trips(file(saved, Charset.forName(encoding)).read()))
                    .as(encoding)
                    .containsExactly("0.5 1 1,200.25 4 2", "-3 0 0.5 1 1");
        }
        assertThat(notes)
                .contains(
                        "no vehicles are given, so one starts at the first pickup", "no capacity is given, so it is 4");
    }

    @Test
    void taxiColumnsAreDegreesAndVehiclesComeFromAnOptionOrAFile() throws IOException {
        String taxi = "VendorID,pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude\n"
                + "1,-74,40,-74,41\n2,-73,40,-74,40\n";
        assertThat(read(taxi).direct(0)).isCloseTo(111.195, within(0.001));
        assertThat(file(taxi, StandardCharsets.UTF_8).vehicles(3).read().depots())
                .containsExactly(0, 2, 0);
        String depots = Files.writeString(folder.resolve("depots"), "Lat;Lng;count\n41;-74;2\n")
                .toString();
        assertThat(file(taxi, StandardCharsets.UTF_8).vehicles(depots).read().depots())
                .containsExactly(1, 1);
        assertThatThrownBy(
                        () -> file(CSV, StandardCharsets.UTF_8).vehicles(depots).read())
                .hasMessageContaining("must both use");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from_x,from_y,to_x,to_y/1,2,3,4//1,2,,4      | row 4, column 3 (to_x): the value is missing
            from_x,from_y,to_x,to_y/1,NaN,3,4            | row 2, column 2 (from_y): "NaN" is not a number
            from_x,from_y,to_x,to_y/1,5,2,3,4            | row 2, column 5: the header has no such column
            from_x;from_y;to_x;to_y/1.234;2;3;4          | row 2, column 1 (from_x): "1.234" could have decimals
            from_x;from_y;to_x;to_y/1,5;2.5;3;4          | row 2, column 2 (from_y): "2.5" has another decimal mark
            from_x,from_y,to_x,to_y,count/1,2,3,4,0      | row 2, column 5 (count)
            from_lat,from_lon,to_lat,to_lon/91,2,3,4     | row 2, column 1 (from_lat): 91.0 is outside
            from_x,from_y,to_x/1,2,3                     | row 1: the column to_y is missing
            from_x,start_x,from_y,to_x,to_y/1,1,2,3,4    | could both be from_x
            from_x,from_y,to_x,to_y/1,"2,3,4/5,6,7,8     | row 2: a quotation mark
            hello                                        | no header
            """)
    void doubtfulTripsAreRefusedByRowAndColumn(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("input: ", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "capacity": 2 | "capacity": 0   | capacity: must be a whole number from 1
            "to": "b"     | "to": "z"       | requests[0].to: unknown location "z"
            [0, 5]        | [0, NaN]        | distances[0][1]: must be a finite number
            "count": 3    | "cuont": 3      | requests[0]: unknown key "cuont"
            {"capacity"   | ?{"capacity"    | line 1, column 1: the JSON cannot be read
            "count": 3    | "count": 2.5    | requests[0].count: must be a whole number
            {"id": "b"}   | {"id": "a"}     | "a" is listed twice
            ["a"]         | []              | no vehicles
            ["a"]         | ["a"            | line 2, column
            ["a"]         | [[[[[[[[[[[[[[[[[[[[[[[[ | nesting depth
            """)
    void badJsonIsRefusedByPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> read(JSON.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void benchmarkFilesAndTheirVariantsAgree() throws IOException {
        for (String text : List.of(
                CORDEAU,
                CORDEAU.replace("2 4 480", "2 2 480"),
                CORDEAU + "5 0 0 0 0 0 9\n",
                LI_LIM,
                LI_LIM.replace("\t1\n", "\n") + "EOF\n")) {
            Instance instance = read(text);
            assertThat(trips(instance)).containsExactly("1.5 0 5 0 2", "2 0 7 0 1");
            assertThat(instance.depots()).containsExactly(0, 0);
            assertThat(instance.capacity()).isEqualTo(3);
        }
        assertThat(notes).hasSize(5).allMatch(note -> note.contains("time windows"));
        assertThatThrownBy(() -> read(CORDEAU.substring(0, CORDEAU.indexOf("3 5 0"))))
                .hasMessageContaining("line 1");
        assertThatThrownBy(() -> read(LI_LIM.replace("1 0 4", "1 0 1"))).hasMessageContaining("line 5");
    }

    @ParameterizedTest
    @CsvSource({
        "cordeau/R1a, 24, 3",
        "cordeau/a2-16, 16, 2",
        "cordeau/b2-16, 16, 2",
        "li-lim/lc101, 53, 25",
        "li-lim/lr101, 53, 25"
    })
    void publishedBenchmarksSolve(String name, int requests, int vehicles) {
        String path = "../shared/data/" + name + ".txt";
        Assumptions.assumeTrue(
                Files.exists(Path.of(path)), "the benchmark files are absent; docs/formats.md says where to get them");
        Instance instance = Instances.file(path).notes(notes::add).read();
        assertThat(List.of(instance.requests().size(), instance.depots().size()))
                .containsExactly(requests, vehicles);
        assertThat(Solvers.best(instance).violation()).isEmpty();
    }

    @Test
    void aRoadFolderNeedsAllItsFilesAndAWayBack() throws IOException {
        InstanceFile roads = Instances.file(folder.toString()).capacity(1);
        assertThatThrownBy(roads::read).hasMessageContaining("for .xy it has none");
        for (var file : ROADS.entrySet()) Files.writeString(folder.resolve(file.getKey()), file.getValue());
        assertThat(Solvers.exact(roads.read()).cost()).isEqualTo(6);
        assertThat(roads.maxRequests(1).read().requests()).hasSize(1);
        Files.writeString(folder.resolve("n.d"), "1\n7 9 2\n");
        assertThatThrownBy(roads::read).hasMessageContaining("no path leads from \"9\" to \"7\"");
    }

    @Test
    void oversizedInputIsRefused() {
        assertThatThrownBy(() -> read(CSV + "1,2,3,4,1\n".repeat(200_000)))
                .hasMessageContaining("more than 200,000 rows");
        assertThatThrownBy(() -> read(" ".repeat((64 << 20) + 1))).hasMessageContaining("64 MB");
    }

    @Property(seed = "1")
    void anInstanceSurvivesBeingWritten(@ForAll(supplier = Generators.Small.class) Instance instance) {
        Instance back = InstanceJson.read(Instances.json(instance));
        assertThat(new Solution(back, "same", Solvers.alg1(instance).routes()).cost())
                .isEqualTo(Solvers.alg1(instance).cost());
        assertThat(back.units()).isEqualTo(instance.units());
    }

    @Test
    void savingNeverOverwrites() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.json"), "my work");
        assertThatThrownBy(() -> Instances.save(Instances.named("village"), mine.toString()))
                .hasMessageContaining("exists already");
        assertThat(mine).hasContent("my work");
    }
}
