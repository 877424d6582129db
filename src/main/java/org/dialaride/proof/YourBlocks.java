package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Objects;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;

/** Checks which requests a student's blocks hold, before {@link YourDecomposition} looks at each walk's cut. */
final class YourBlocks {
    private YourBlocks() {}

    static void refuseUnreadable(List<List<List<Integer>>> blocks, int requests) {
        if (blocks == null) throw new InvalidInputException("the list of blocks is null");
        for (int b = 0; b < blocks.size(); b++) {
            List<List<Integer>> block = blocks.get(b);
            if (block == null || block.stream().anyMatch(Objects::isNull)) {
                throw new InvalidInputException("blocks.get(%d) is null, or has a fragment that is null", b);
            }
            for (Integer r : YourDecomposition.flat(block)) {
                if (r == null || r < 0 || r >= requests) {
                    throw new InvalidInputException(
                            "blocks.get(%d) holds %s, which is not one of the %s, counted from 0. Leave dummies out",
                            b, r, count(requests, "request"));
                }
            }
        }
    }

    static void straddling(Audit audit, Instance instance, Walks walks, List<List<List<Integer>>> blocks) {
        for (List<List<Integer>> block : blocks) {
            List<Integer> oneOfEachWalk = walks.walks().stream()
                    .flatMap(walk -> YourDecomposition.flat(block).stream()
                            .filter(walk.requests()::contains)
                            .limit(1))
                    .limit(2)
                    .toList();
            if (oneOfEachWalk.size() < 2) continue;
            audit.breach(
                    () -> map(instance, walks, oneOfEachWalk),
                    "Here %s and %s share a block, but they lie on different walks. Cut each walk by itself.",
                    Audit.name(oneOfEachWalk.get(0)),
                    Audit.name(oneOfEachWalk.get(1)));
        }
    }

    static Scene map(Instance instance, Walks walks, List<Integer> culprits) {
        MapScene map = new City(instance).points();
        for (Walks.Walk walk : walks.walks()) {
            map = map.walk(
                    walk.locations(), Ink.PLAIN.fadedUnless(culprits.isEmpty()).named("walk"));
        }
        for (int r : culprits) {
            map = map.arrow(
                    instance.source(r), instance.destination(r), Audit.ink(r).dashed());
        }
        return map.titled("The walks");
    }
}
