package org.outrider.study.file;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.engine.Method;
import org.outrider.engine.Question;
import org.outrider.engine.Sites;
import org.outrider.engine.Trip;
import org.outrider.formats.FileTest;
import org.outrider.formats.OsmSketch;
import org.outrider.formats.examples.Examples;
import org.outrider.network.Access;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.Inputs;

public class StudyFilesTest extends FileTest {
    /** As a person would type it, with every default left out. Version 1 must always read it like this. */
    public static final String TYPED = """
            {"format": "outrider-study", "version": 1,
             "network": {"example": "network-1"},
             "inputs": {
              "rules": [{"id": "r", "name": "Å", "roads": {"type": "links", "ids": ["2"]}, "states": [
               {"name": "open", "chance": 0.5},
               {"name": "shut", "chance": 0.5, "effect": {"type": "closed", "minutesLost": 20}}]}],
              "trips": [{"origin": {"type": "node", "id": "1"}, "destinations": [{"type": "node", "id": "10"}]}],
              "question": {"type": "bestSensors", "count": 2}}}
            """;

    private StudyFile read(Object content) {
        return StudyFiles.read(file("study", content), "plan.json");
    }

    @Test
    void aStudyComesBackAsItWasWritten() {
        List<State> states = List.of(new State("slow", 1, new Effect.FixedTime(3)));
        Selector.Polygon triangle = new Selector.Polygon(
                "<b>", List.of(List.of(OsmSketch.at(0, 0), OsmSketch.at(3, 0), OsmSketch.at(3, 3))));
        List<Rule> rules = new ArrayList<>(Preset.FLOOD.rules());
        rules.add(new Rule(
                "a", "Area", new Selector.Area(List.of(triangle), true), Rule.Grouping.BY_POLYGON, false, states));
        rules.add(new Rule(
                "o",
                "Seen",
                new Selector.Observed(List.of(new Selector.ObservedRoad(List.of("w2.0f"), states))),
                Rule.Grouping.SEPARATELY,
                false,
                states));
        Trip trip = new Trip("Docks", new Place.AtPoint(OsmSketch.at(0, 2)), List.of(new Place.AtNode("52")), 40);
        Question question =
                new Question.BestSensors(3, new Sites(List.of("w4.0f"), List.of(), Map.of("w6.0f", 2.5), 1, 9.0));
        Inputs inputs = Inputs.of(rules, List.of(trip), question)
                .withAccess(new Access(false, true, false, true))
                .withMethod(Method.EXACT)
                .withSeed(Long.MIN_VALUE + 1)
                .withTimeLimitSeconds(2.5);
        StudyFile study =
                new StudyFile("Floods \"2026\"", "town.osm", OsmSketch.town().read(), inputs);
        StudyFile copy = read(written(out -> StudyFiles.write(study, out)));
        assertThat(copy.inputs()).isEqualTo(inputs);
        assertThat(List.of(copy.name(), copy.networkName())).containsExactly("Floods \"2026\"", "town.osm");
        assertThat(describe(copy.problem().risks()))
                .isEqualTo(describe(study.problem().risks()));
    }

    @Test
    void absentFieldsGetTheirDefaultsHoweverTheFileWasSaved() {
        List<State> states =
                List.of(new State("open", 0.5, Effect.NONE), new State("shut", 0.5, new Effect.Closed(20)));
        Inputs expected = Inputs.of(
                List.of(new Rule("r", "Å", new Selector.Links(List.of("2")), Rule.Grouping.SEPARATELY, true, states)),
                List.of(Trip.of(new Place.AtNode("1"), new Place.AtNode("10"), 1)),
                new Question.BestSensors(2));
        for (Object content : List.of(
                TYPED,
                "\uFEFF" + TYPED.replace("\n", "\r\n"),
                ("\uFEFF" + TYPED).getBytes(UTF_16LE),
                gzip(TYPED),
                "// Mine\n" + TYPED,
                TYPED.replace("2}}}", "2.0, /* two */ }, \"method\": \"auto\", \"access\": null}}"),
                TYPED.replace("\"10\"", "10").replace("0.5", "\"0.5\""))) {
            assertThat(read(content).inputs()).isEqualTo(expected);
            assertThat(read(content).name()).isEqualTo("plan");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version": 1      | "version": 2, "new": 1     | newer version of Outrider
            "version": 1      | "name": "x"                | needs "version"
            outrider-study    | other                      | not a study file
            "count": 2        | "count": 2.5               | line 8: In inputs.question.count: "2.5" is not a whole number
            "count": 2        | "count": 0                 | line 8: In inputs.question: The number of sensors must be from 1
            "count": 2        | "count": 2, "cuont": 2     | The field "cuont" is not known. The fields here are count, sites
            "count": 2        | "count": 2, "count": 3     | Duplicate field
            bestSensors       | sensors                    | one of bestProbes, bestSensors
            , "minutesLost": 20 | ``                       | line 6: In inputs.rules[0].states[1].effect: The field "minutesLost" is missing
            "chance": 0.5}    | "chance": 0.4}             | add up to 90%
            "chance": 0.5}    | "chance": "0,5"}           | line 5: In inputs.rules[0].states[0].chance: It should be a number
            "id": "r"         | "id": "r", "grouping": "x" | one of BY_CELL, BY_POLYGON, SEPARATELY, TOGETHER
            ["2"]             | [null]                     | line 4: In inputs.rules[0].roads.ids[0]: The value is empty
            ["2"]             | ["99"]                     | no link "99"
            2}}}              | 2}}                        | cut short
            2}}}              | 2}}} {}                    | more text after
            "example": "network-1" | "example": "paris"    | no example "paris"
            "example": "network-1" | "data": "AAAAAAAAAAAA" | not a network stored by Outrider
            "example": "network-1" | "data": "?"           | Base64
            "example": "network-1" | "name": "x"           | has no network
            """)
    void aFaultIsNamed(String good, String bad, String message) {
        assertThat(TYPED).contains(good);
        assertRefused(() -> read(TYPED.replace(good, bad)), "plan.json", message);
    }

    @Test
    void onlyTheCommandLineFollowsTheNameOfANetworkFile() {
        Path roads = file("data/roads.csv", "id,from,to,cost\n2,1,10,120");
        for (String name :
                List.of("data/roads.csv", "data\\\\roads.csv", roads.toString().replace('\\', '/'))) {
            Path study = file(
                    "study",
                    TYPED.replace("\"example\": \"network-1\"", "\"file\": \"" + name + "\", \"timeUnit\": \"s\""));
            assertThat(StudyFiles.readLocal(study).network().network().link(0).minutes())
                    .isEqualTo(2);
            assertRefused(() -> StudyFiles.read(study, "plan.json"), "Its network is in another file");
            assertThat(StudyFiles.readOnto(Examples.NETWORK_2.read(), study, "plan.json")
                            .network()
                            .network()
                            .linkCount())
                    .isGreaterThan(1);
        }
    }

    @Test
    void theFileStartsWithWhatItIsAndEndsWithItsNetwork() {
        String json = new String(written(out -> StudyFiles.write(read(TYPED), out)), UTF_8);
        assertThat(json)
                .startsWith("{\n \"format\": \"outrider-study\",\n \"version\": 1,")
                .containsSubsequence("\"inputs\"", "\"data\"");
    }
}
