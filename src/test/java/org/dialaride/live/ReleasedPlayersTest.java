package org.dialaride.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Links and stored outputs name a call, its input and a part. These are all that the site of release 9990f40 has. */
class ReleasedPlayersTest {
    record Stored(String recipe, List<String> shown) {}

    static List<Stored> players() throws IOException {
        return new ObjectMapper()
                .readerFor(Stored.class)
                .<Stored>readValues(ReleasedPlayersTest.class.getResourceAsStream("/releases/players-9990f40.jsonl"))
                .readAll();
    }

    @ParameterizedTest(name = "player {index}")
    @MethodSource("players")
    void itsInputOpensWholeAndItsPartsAreStillThere(Stored stored) {
        Recipe recipe = Recipe.decoded(stored.recipe());
        assertThat(recipe.encoded()).isEqualTo(stored.recipe());
        Proof proof = recipe.prove();
        for (String shown : stored.shown()) {
            assertThat(Editor.shown(proof, shown).steps()).as(shown).isNotEmpty();
        }
    }
}
