package org.dialaride.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that are easy to misread. Each total is Alg.1's on a mended copy. */
class TablesTest {
    private static final String TABLES = "src/test/resources/tables/";
    private static final Pattern ADVICE = Pattern.compile("use (--[a-z-]+) (?:\"([^\"]+)\"|([\\w-]+))");

    @TempDir
    Path folder;

    private record Run(List<String> arguments, int exit, String out, String err) {
        Run with(String... more) {
            List<String> all =
                    Stream.concat(arguments.stream(), Stream.of(more)).toList();
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int code = Main.run(new PrintWriter(out), new PrintWriter(err), all.toArray(String[]::new));
            return new Run(all, code, out.toString(), err.toString());
        }

        /** The same command with some of the options that its messages advise. */
        Run following(int skipped, int taken) {
            List<MatchResult> advice =
                    ADVICE.matcher(err).results().skip(skipped).limit(taken).toList();
            assertThat(advice).as(err).hasSize(taken);
            return with(advice.stream()
                    .map(one -> one.group(1) + "=" + (one.group(2) == null ? one.group(3) : one.group(2)))
                    .toArray(String[]::new));
        }

        Run gives(String total) {
            assertThat(out).as(err).contains("total length  " + total);
            return this;
        }

        Run says(String... parts) {
            assertThat(err).contains(parts);
            return this;
        }

        Run refuses(String... parts) {
            assertThat(exit).as(err).isEqualTo(2);
            return says(parts);
        }
    }

    /** A table is the name of a stored file, or its own text with a slash for each line break. */
    private String table(String table) throws IOException {
        if (table.matches("[a-z-]+\\.[a-z]+")) return TABLES + table;
        if (table.matches("[a-z-]+")) return TABLES + table + ".csv";
        return Files.writeString(Files.createTempFile(folder, "t", ".csv"), table.replace('/', '\n'))
                .toString();
    }

    private Run solve(String trips, String places, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("solve", table(trips)));
        if (places != null) arguments.add("--locations=" + table(places));
        return new Run(arguments, 0, "", "").with(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wrapped-heading | | | 5 | 10.66 (in the input's own unit) | count=passengers
            code-and-name-trips | code-and-name-places | | 3 | 19.71 km | found in the column "Terminal"
            code-and-name-trips | code-and-name-places | from=Start terminal,to=End terminal | 3 | 19.71 km | id=Terminal
            unknown-id-column-trips | unknown-id-column-places | from=area_code1,to=area_code2,count=all | 8 | 14.1 km | id=area
            plain-trips | id-and-code-places | | 2 | 6.8 km | id=id
            repeated-id-trips | repeated-id-places | | 3 | 6.8 km | several places: "3"
            letter-case-trips | letter-case-places | | 2 | 6.3 km | lengths: km
            departure-return-trips | plain-places | | 2 | 6.8 km | to=Return station id
            station-number-trips | plain-places | | 2 | 6.8 km | from=Start station number
            from,to/0701,702.0/702,703 | plain-places | | 2 | 6.8 km | 4 of 4
            Trips/"May/2030"/from,to/701,702/702,703 | plain-places | | 2 | 6.8 km | the header is row 3
            plain-trips | id,lat,lon/701,48.10,9.10/9,,/702,48.12,9.13/8,a,b,c/703,48.15,9.11 | | 2 | 6.8 km | left out 2 bad rows
            """)
    void aTableIsReadAndANoteSaysHow(String trips, String places, String columns, int units, String total, String note)
            throws IOException {
        Run run = columns == null ? solve(trips, places) : solve(trips, places, "--columns", columns);
        assertThat(run.gives(total).says(note).out).contains("instance      " + units + " unit");
        assertThat(run.err).containsOnlyOnce("read as follows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            degrees-as-xy-trips | degrees-as-xy-places | x and y may be degrees                  | 13.29 km
            data-row-as-header  | plain-places         | row 1: no heading says which column     | 19.71 km
            from_x,from_y,to_x,to_y/40.5,-100,41.5,-100 |  | x would be the latitude             | 111.2 km
            from_x,from_x,from_y,to_x,to_y/0,9,0,3,4    |  | could both be from_x                | 5 (
            x1,y1,x2,y2,lat1,lon1,lat2,lon2/0,0,3,4,40,9,41,9 | | for x and y and for latitude   | 111.2 km
            from,to/a,b | id,x,y,lat,lon/a,0,0,40,9/b,3,4,41,9  | --location-columns             | 111.2 km
            from,to/a,b | id,x,X,y/a,0,1,0/b,3,1,4              | could both be x                | 5 (
            """)
    void adviceWorksWhenItIsFollowed(String trips, String places, String message, String total) throws IOException {
        Run followed = solve(trips, places).says(message).following(0, 1).gives(total);
        assertThat(followed.err).doesNotContain(message.startsWith("--") ? "error" : message);
    }

    @Test
    void twoJoinsThatDisagreeAreBothOffered() throws IOException {
        Run doubt = solve("from,to/1,2", "id,code,x,y/1,2,0,0/2,3,3,4/3,1,0,7").refuses("in two ways");
        doubt.following(0, 2).gives("5 (");
        doubt.following(2, 2).gives("7 (");
    }

    @Test
    void aTripToAnUnclearPlaceIsABadRow() throws IOException {
        solve("PULocationID,DOLocationID/1,2/2,4/1,3", "repeated-id-places")
                .refuses("row 4: \"3\" could be row 4 or row 5", "--skip-bad-rows")
                .with("--skip-bad-rows")
                .gives("6.8 km");
        solve("from,to/ab,c/Ab,c", "id,x,y/ab,0,0/AB,1,1/c,3,4").refuses("1 bad row", "\"Ab\" could be row 2 or row 3");
    }

    @Test
    void aRowOfDataIsNeverSpentAsTheHeader() throws IOException {
        solve("701,702/702,703", "plain-places").refuses("Add a first row");
        solve("701,702/702,703", "plain-places", "--columns=from=#1,to=#2").refuses("Add a first row");
        solve("0,0,3,4/1,1,2,2", null, "--columns=from_x=#1,from_y=#2,to_x=#3,to_y=#4")
                .refuses("Add a first row");
        solve("0,1,2,3/0,0,3,4", null, "--columns=from_x=0,from_y=1,to_x=2,to_y=3")
                .gives("5 (");
    }

    @Test
    void aRowOfTotalsIsNoTrip() throws IOException {
        String trips = "trip,from_x,from_y,to_x,to_y,count/a,0,0,3,4,1/b,3,4,6,8,2/Total,";
        solve(trips + "3,4,9,12,3", null)
                .refuses("row 4: it adds up the rows above")
                .with("--skip-bad-rows")
                .gives("10 (");
        assertThat(solve(trips + "6,8,9,12,1", null).out).contains("4 unit requests");
    }

    @Test
    void theLeastCapacityThatWouldDoIsNamed() throws IOException {
        Run refused = solve("big-counts", "plain-places").refuses("full loads", "--capacity 6");
        assertThat(refused.following(0, 1).out).contains("1,500,000 unit", "capacity 6");
        refused.with("--capacity=5").refuses("full loads");
    }

    @Test
    void wholePointsMustBeSplit() throws IOException {
        solve("wkt-points", null).refuses("Split each point", "longitude first");
        String split = Files.readString(Path.of(table("wkt-points")))
                .replaceAll("POINT \\((\\S+) (\\S+?)\\)", "$1,$2")
                .replace("pickup_location,dropoff_location", "from_lon,from_lat,to_lon,to_lat");
        solve(split, null).gives("6.8 km");
    }

    @Test
    void aTripFarLongerThanTheRestIsNamedAndOnlySkippedOnRequest() throws IOException {
        String trips = Files.readString(Path.of(table("lost-minus-sign")));
        Run kept = solve("lost-minus-sign", null).gives("19,38");
        kept.says("far longer than the rest: row 8 (at least 6", "--skip-far-rows");
        Run without = solve(trips.replaceAll("-24.*", ""), null);
        assertThat(kept.with("--skip-far-rows").says("row 8", "Left out").out).isEqualTo(without.out);
        assertThat(solve(trips.replace("-24", "24"), null).gives("7,67").err).doesNotContain("far ");
    }

    @Test
    void longTripsAreFoundInThePlaneAndInTablesOfIds() throws IOException {
        String places = "id,x,y/a,0,0/b,0,1/c,500,0/d,500,1/e,0,500/f,0,501";
        String trips = "from,to/a,b/b,a/c,d/d,c/e,f/f,e/a,a/b,b/c,c/";
        solve(trips + "a,c/a,c", places).says("rows 11, 12 (at least 500 times as long");
        assertThat(solve(trips + "a,c/c,e/e,a", places).err).contains("read as").doesNotContain("far ");
    }

    @Test
    void honestLongTripsGetNoNote() throws IOException {
        Instance flights = Instances.named("us-flights-2008");
        StringBuilder csv = new StringBuilder("from_lon,from_lat,to_lon,to_lat");
        for (int i = 0; i < flights.requests().size(); i++) {
            Point from = flights.metric().points().get(flights.source(i));
            Point to = flights.metric().points().get(flights.destination(i));
            csv.append("/" + from.x() + "," + from.y() + "," + to.x() + "," + to.y());
        }
        for (String file : List.of(table(csv.toString()), "datasets/made-up-trips.csv")) {
            List<String> notes = new ArrayList<>();
            Instances.file(file).notes(notes::add).read();
            assertThat(notes).isNotEmpty().noneMatch(note -> note.startsWith("far "));
        }
    }

    @Test
    void anUnusedColumnIsOfferedAsTheCount() throws IOException {
        Run unread = solve("unread-count-trips", "unread-count-places").gives("10,000");
        Run followed = unread.says("--columns \"count=Barrels\"").following(0, 1);
        assertThat(followed.gives("290,000").out).contains("120 unit");
        assertThat(followed.err + unread.with("--columns=count=").err).doesNotContain("unused");
    }

    @Test
    void onlyColumnsThatCouldBeACountAreOffered() throws IOException {
        String trips = "trip_id,x1,y1,x2,y2,fare,Kisten,year,kind,change,Säcke/1,0,0,3,4,2.5,2,2020,a,-1,/"
                + "2,3,4,6,8,3,0,2020,b,1,7";
        solve(trips, null).says("under \"Kisten\", \"Säcke\". If the first");
        Run fleet = solve("x1,y1,x2,y2/0,0,3,4", null, "--vehicles", table("x,y,buses/0,0,3"));
        assertThat(fleet.following(0, 1).out).contains("3 vehicles");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            polyline-trips | | holds a whole path | the first and the last point
            id,way/1,[]/2,"[(1.5, 2.5), (3.5, 4.5)]" | | holds a whole path | columns of their own
            id,shape/1,"LINESTRING (1 2, 3 4)" | | holds a whole path | columns of their own
            id,way/1,"1.5,2.5;3.5,4.5" | | holds a whole path | columns of their own
            one-end-by-id-trips.txt | one-end-by-id-places.txt | only one end | must be ids, or both must be coordinates
            one-end-by-id-trips.txt | | only one place | must be ids, or both must be coordinates
            from,to_x,to_y/1,2,2 | id,x,y/1,0,0/2,3,4 | only one end | must be ids, or both must be coordinates
            pickup_lat,pickup_lon,dropoff/48.1,9.1,702 | plain-places | only one end | must be ids, or both
            osrm-table.json | | table of distances or travel times, and it has no trips | goes under "distances"
            {"durations": [[0]], "locations": []} | | it has no trips | goes under "distances"
            {"type": "FeatureCollection", "features": []} | | GeoJSON | Write a CSV
            {"vehicles": [], "shipments": []} | | VROOM | Write a CSV
            toy.vrp | | TSPLIB | no pickup and delivery pairs
            NAME: a/TYPE: PDPTW/DIMENSION: 3 | | a pickup and delivery problem in the style of TSPLIB | Write a CSV
            C1/VEHICLE/CUSTOMER/CUST NO.  XCOORD.  YCOORD. | | Solomon | no pickup and delivery pairs
            <NUMBER OF ZONES> 2/Origin 1 | | TNTP | Write a CSV
            <?xml version="1.0"?>/<gpx> | | XML | Write a CSV
            """)
    void whatNoOptionCanReadIsNamedWithTheStepThatHelps(String trips, String places, String what, String step)
            throws IOException {
        assertThat(solve(trips, places).refuses(what, step).err).doesNotContain("--columns");
    }

    @Test
    void aPathTooLongForALineIsStillNamed() throws IOException {
        solve("id,way/1,\"[" + "[1.5,2.5],".repeat(3_000) + "]\"", null).refuses("limit", "holds a whole path");
    }

    @Test
    void aReadableTableIsNeverTakenForAnotherFormat() throws IOException {
        solve("Dimension: metres/x1,y1,x2,y2,way/0,0,3,4,\"LINESTRING (0 0, 3 4)\"", null)
                .gives("5 (");
        solve("x,y,a,b/0,0,3,4", null).refuses("--columns");
    }

    @Test
    void everyFilesColumnsCanBeNamedInBothWays() throws IOException {
        String trips = "a,b,n/p,q,2";
        String places = "key,N,E,what/p,41,9,Mill/q,42,9,Quay";
        String fleet = table("N,E,buses/40,9,3");
        solve(trips, places, "--vehicles", fleet, "--columns=from=a,to=b,count=n")
                .refuses("--location-columns")
                .with("--location-columns=id=key,lat=N,lon=E,name=what")
                .refuses("--vehicle-columns")
                .with("--vehicle-columns=lat=N,lon=E,count=buses")
                .says("count=n", "name=what", "count=buses")
                .gives("222.39 km");
        Instance read = Instances.file(table(trips))
                .columns("from=a,to=b,count=n")
                .locations(table(places))
                .locationColumns("id=key,x=N,y=E,name=what")
                .vehicles(fleet)
                .vehicleColumns("x=N,y=E,count=buses")
                .xy("lat-lon")
                .notes(note -> {})
                .read();
        assertThat(read.depots()).hasSize(3);
        assertThat(read.metric().name(read.source(0))).isEqualTo("Mill");
        assertThat(Solvers.alg1(read).cost()).isCloseTo(2 * 111.195, within(0.01));
    }
}
