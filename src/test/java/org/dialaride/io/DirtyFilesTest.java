package org.dialaride.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as they come from cities and routing engines. */
class DirtyFilesTest {
    static final String HEADER = "from_lat,from_lon,to_lat,to_lon";
    static final String CLEAN = HEADER + """

            48.2010,16.3610,48.2120,16.3740
            48.1950,16.3520,48.2080,16.3810
            48.2190,16.3660,48.1990,16.3580
            48.2040,16.3900,48.2160,16.3490
            48.1900,16.3710,48.2100,16.3620
            """;
    static final String FLOWS = "origin,dest,count\nmill,pier,2\npier,fort,1\nfort,mill,3\nmill,barn,1\nbarn,pier,2\n";
    static final String PLACES = "id,name,lat,lon\nmill,Mill,48.201,16.361\npier,Pier,48.212,16.374\n"
            + "fort,Fort,48.195,16.352\nbarn,Barn,48.208,16.381\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private InstanceFile file(String text) throws IOException {
        return Instances.file(write("input", text)).notes(notes::add);
    }

    private static void assertClean(InstanceFile file) {
        assertThat(Solvers.alg1(file.read()).cost()).isCloseTo(12.92, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start_station_name,end_station_name                                | Mill,Pier
            End Station Name,Start Station Name                                | Pier,Mill
            from_name,to_name                                                  | Mill,Pier
            pickupZone,dropoffZone                                             | Mill,Pier
            start station,start station name,end station,end station name      | 7,Mill,8,Pier
            """)
    void theNamesOfPlacesAreKeptAndSaved(String header, String cells) throws IOException {
        Instance read =
                file(HEADER + "," + header + "\n48.2,16.3,48.3,16.4," + cells).read();
        for (Instance instance : List.of(read, InstanceJson.read(Instances.json(read)))) {
            assertThat(instance.metric().name(instance.source(0))).isEqualTo("Mill");
            assertThat(instance.metric().name(instance.destination(0))).isEqualTo("Pier");
        }
    }

    @Test
    void aPlaceGetsTheNameThatMostRowsGiveIt() throws IOException {
        String rows = "\n1,1,2,2,Mlil,NULL\n1,1,2,2,Mill,NULL\n1,1,2,2,Mill,Pier";
        Metric metric = file(HEADER + ",from_name,to_name" + rows).read().metric();
        assertThat(List.of(metric.name(0), metric.name(1))).containsExactly("Mill", "Pier");
    }

    @Test
    void aPlaceWithoutANameGoesByItsId() throws IOException {
        Metric metric = file(FLOWS)
                .locations(write("places", PLACES.replace("Pier", " ")))
                .read()
                .metric();
        assertThat(IntStream.range(0, 4).mapToObj(metric::name)).containsExactly("Mill", "pier", "Fort", "Barn");
        String json = Instances.json(file(CLEAN).read()).replace("{\"id\":\"p0\"", "{\"name\":[1],\"id\":\"p0\"");
        assertThat(json).contains("name");
        assertThat(file(json).read().metric().name(0)).isEqualTo("p0");
    }

    @Test
    void aFarLocationOfAJsonFileGetsANoteToo() throws IOException {
        String json = Instances.json(file(CLEAN).read());
        file(json).read();
        assertThat(notes).noneMatch(note -> note.contains("far"));
        file(json.replace("48.212", "-48.212")).read();
        assertThat(notes).contains("far from the rest: \"p1\" (a minus sign may be missing or extra). Kept");
    }

    @Test
    void allBadRowsAreCountedByCauseAndOnlySkippedOnRequest() throws IOException {
        InstanceFile file =
                file(CLEAN.replace(HEADER, HEADER + ",passenger_count").replace("0\n", "0,1\n")
                        + "48.2,16.3,,,1\n48.2,16.3,48.2,16.4,0\n48.2,16.3,48.2,,1\n48.2,n/a,48.2,16.4,1\n");
        String summary = "4 bad rows (2 with a missing value, 1 with an impossible count, 1 with an unreadable number)";
        assertThatThrownBy(file::read)
                .hasMessageContainingAll("read as CSV", summary, "--skip-bad-rows", "row 7, column 4 (to_lon)");
        assertClean(file.skipBadRows());
        assertThat(notes).anyMatch(note -> note.startsWith("left out " + summary));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            48.205,16.365,-48.207,16.372 | a minus sign may be missing or extra
            16.365,48.205,16.372,48.207  | the coordinates look swapped
            48.205,16.365,0.0000,0.0000  | 0,0 often stands
            48.205,16.365,45.5,-73.6     | the cause is not clear
            """)
    void aFarRowIsNamedWithItsCauseAndOnlySkippedOnRequest(String row, String cause) throws IOException {
        InstanceFile file = file(CLEAN + row);
        assertThat(file.read().requests()).hasSize(6);
        assertThat(notes).anyMatch(note -> note.startsWith("far from the rest: row 7 (" + cause));
        assertClean(file.skipFarRows());
    }

    @Test
    void aSwappedDepotGetsANote() throws IOException {
        file(CLEAN).vehicles(write("depots", "lat,lon\n16.361,48.201\n")).read();
        assertThat(notes).contains("depots: a depot is far from every trip: row 2 (the coordinates look swapped)");
    }

    @Test
    void dataThatIsReallySpreadOutHasNoStrays() {
        List<Point> airports = Instances.named("us-flights-2008").metric().points();
        List<Point> world = List.of(
                new Point(0, 51),
                new Point(2, 49),
                new Point(5, 52),
                new Point(9, 50),
                new Point(-74, 41),
                new Point(140, 36),
                new Point(151, -34),
                new Point(-47, -24));
        for (List<Point> points : List.of(airports, world)) {
            assertThat(new Neighbourhood(points, true).strays(points)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "begintrip_lat,begintrip_lng,dropoff_lat,dropoff_lng",
                "Pickup Centroid Latitude,Pickup Centroid Longitude,Dropoff Centroid Latitude,Dropoff "
                        + "Centroid Longitude",
                "tripStartLat,tripStartLon,tripEndLat,tripEndLon",
                "latitude of origin,longitude of origin,latitude of destination,longitude of destination",
                HEADER + ",start utm x,start utm y,end utm x,end utm y"
            })
    void headersAreRecognisedByTheirWords(String header) throws IOException {
        assertClean(file(CLEAN.replace(HEADER, header)));
        assertThat(notes).anyMatch(note -> note.contains("each row is one passenger"));
    }

    @Test
    void otherHeadersAreListedAndCanBeNamed() throws IOException {
        InstanceFile file = file(CLEAN.replace(HEADER, "A,B,C,Ziel Ost"));
        assertThatThrownBy(file::read).hasMessageContainingAll("\"A\", \"B\", \"C\", \"Ziel Ost\"", "--columns");
        assertClean(file.columns("from_lat=a, from_lon=B, to_lat=C, to_lon=Ziel Ost"));
        assertThatThrownBy(file.columns("count=Riders")::read).hasMessageContaining("there is no column \"Riders\"");
        assertThatThrownBy(() -> file.columns("start=A")).hasMessageContaining("is not ROLE=NAME");
    }

    @Test
    void aCountColumnIsFoundOrCanBeIgnored() throws IOException {
        InstanceFile file = file(CLEAN.replace(HEADER, HEADER + ",cnt").replace("0\n", "0,4\n"));
        assertThat(file.read().units()).isEqualTo(20);
        assertThat(file.columns("count=").read().units()).isEqualTo(5);
    }

    @Test
    void aTableOfIdsTakesItsPlacesFromASecondFile() throws IOException {
        assertThatThrownBy(file(FLOWS)::read).hasMessageContaining("--locations");
        Instance instance = file(FLOWS).locations(write("places", PLACES)).read();
        assertThat(instance.units()).isEqualTo(9);
        assertThat(instance.metric().ids()).containsExactly("mill", "pier", "fort", "barn");
        assertThatThrownBy(file(FLOWS + "mill,moon,1").locations(write("places", PLACES))::read)
                .hasMessageContaining("row 7: \"moon\" is not in the locations");
        assertThatThrownBy(file(FLOWS).locations(write("places", PLACES + "mill,,48.3,16.3"))::read)
                .hasMessageContaining("could be row 2 or row 6 of the locations");
    }

    @Test
    void jsonMayBeTypedLooselyAndLackItsFleet() throws IOException {
        InstanceFile file = file("""
                // one degree north
                {"metric": "Great Circle", "locations": [{"id": 1, "lat": "0", "lon": 9}, {"id": 2, "lat": " 1", "lon": 9},],
                 "requests": [{"from": 1, "to": 2, "count": "5"}], /* no fleet */}""");
        assertThat(Solvers.exact(file.read()).cost()).isCloseTo(3 * 111.195, within(0.01));
        assertThat(notes).contains(InstanceJson.NO_VEHICLES, "no capacity is given, so it is 4");
        assertThat(Solvers.exact(file.capacity(3).vehicles(2).read()).cost()).isCloseTo(2 * 111.195, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0, 410.2, 655], [418.9, 0, 301.4], [649.3, 297.7, 0]] | 1 | 414.55 | 6
            [[0, 1, 3], [1, 0, 1], [3, 1, 0]]                       | 2 | 2      | 2
            """)
    void aMatrixIsRepairedOnRequest(String distances, int to, double repaired, int changed) throws IOException {
        InstanceFile file = file(
                ReadersTest.JSON.replace("[[0, 5], [5, 0]]", distances).replace("\"b\"}]", "\"b\"}, {\"id\": 3}]"));
        assertThatThrownBy(file::read).hasMessageContaining("--repair-matrix");
        assertThat(file.repairMatrix().read().metric().distance(0, to)).isCloseTo(repaired, within(1e-9));
        assertThat(notes).anyMatch(note -> note.startsWith("the repair changed " + changed + " of 9"));
    }

    @Test
    void aForeignFileIsToldWhatItWasTakenFor() throws IOException {
        assertThatThrownBy(file("{\"vehicles\": [], \"shipments\": []}")::read)
                .hasMessageContainingAll("read as JSON", "not our format", "docs/formats.md");
        assertThatThrownBy(file("2 2\n300 1 4 0 1\n")::read).hasMessageContaining("read as a Li & Lim file");
    }

    @Test
    void aLargeNetworkKeepsOnlyTheNodesInUse() throws IOException {
        int n = 12_000; // a ring whose roads cost 1 one way round, and 3 the other
        write(
                "n.xy",
                n
                        + IntStream.range(0, n)
                                .mapToObj(v -> "\n" + v + " " + v + " 0")
                                .collect(Collectors.joining()));
        write(
                "n.d",
                2 * n
                        + IntStream.range(0, n)
                                .mapToObj(v -> "\n" + v + " " + (v + 1) % n + " 1\n" + (v + 1) % n + " " + v + " 3")
                                .collect(Collectors.joining()));
        write("n.drv", "1 100");
        write("n.reqs", "1 11000 110");
        InstanceFile file = Instances.file(folder.toString()).capacity(1);
        Metric metric = file.read().metric();
        assertThat(metric.ids()).containsExactly("100", "110", "11000");
        assertThat(List.of(
                        metric.distance(0, 1),
                        metric.distance(1, 0),
                        metric.from(0).applyAsDouble(2),
                        file.read().direct(0)))
                .containsExactly(20.0, 20.0, 2200.0, 2220.0);
        write("n.reqs", IntStream.range(0, n).mapToObj(v -> "1 0 " + v).collect(Collectors.joining("\n")));
        assertThatThrownBy(file::read).hasMessageContaining("may use 10,000 nodes");
    }
}
