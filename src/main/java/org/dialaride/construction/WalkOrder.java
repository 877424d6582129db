package org.dialaride.construction;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;

/** Sorts lots as a walk meets their ends. The dummies come first, and at one location the lower request does. */
final class WalkOrder {
    private final Map<Integer, Integer> place = new HashMap<>();
    private final Comparator<Lot> bySource = Comparator.comparingInt(lot -> placeOf(lot, lot.from()));
    private final Comparator<Lot> byDestination = Comparator.comparingInt(lot -> placeOf(lot, lot.to()));

    WalkOrder(Walks.Walk walk) {
        for (int i = 1; i < walk.locations().size(); i++) {
            place.put(walk.locations().get(i), i);
        }
    }

    Group sortBothWays(List<Lot> lots) {
        return new Group(sorted(lots, bySource), sorted(lots, byDestination));
    }

    Comparator<Group> byFirstSource() {
        return Comparator.comparing(group -> group.bySource().get(0), bySource);
    }

    private int placeOf(Lot lot, int end) {
        return lot.isDummy() ? 0 : place.getOrDefault(end, 0);
    }

    private static List<Lot> sorted(List<Lot> lots, Comparator<Lot> order) {
        return lots.stream().sorted(order.thenComparingInt(Lot::request)).toList();
    }
}
