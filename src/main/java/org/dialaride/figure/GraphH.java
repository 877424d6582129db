package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.List;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.model.Instance;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;

/** Pictures of the graph H, placed so that the page roughly matches its weights. */
public final class GraphH {
    private final Instance instance;
    private final MapScene blank;

    /** The weight is a {@link RequestGraph}, or one made from it. */
    public GraphH(Instance instance, RootedForest.Weight weight) {
        this.instance = instance;
        int h = instance.depots().size();
        List<Integer> vertices = eachIndex(h + instance.requests().size(), v -> v);
        List<Mark> marks = each(vertices, v -> new Mark(v, v < h ? Role.DEPOT : Role.REQUEST, name(v), false));
        blank = new MapScene(Layout.fitted(vertices, weight::between), marks);
    }

    public MapScene points() {
        return blank;
    }

    /** k₁ for the first vehicle, ℓ₁ for the first request. */
    public String name(int vertex) {
        int h = instance.depots().size();
        return vertex < h ? sub("k", vertex) : sub("ℓ", vertex - h);
    }

    public static List<Link> edges(List<RootedForest.Edge> edges, Ink ink) {
        return each(edges, edge -> new Link(edge.parent(), edge.child(), ink, false));
    }

    /** Tours in their vehicles' colours, which sentences call by this name. */
    public MapScene tours(String name, List<Tour> tours) {
        MapScene map = blank;
        for (Tour tour : tours) map = map.tour(tour.vertices(instance), City.vehicle(tour.vehicle(), name));
        return map;
    }

    /** A cover's pieces and leftovers, before any piece has a vehicle. */
    public MapScene chopped(TreeCover cover) {
        MapScene map = blank;
        for (int v = 0; v < cover.trees().size(); v++) {
            TreeCover.Tree tree = cover.trees().get(v);
            map = map.with(edges(tree.leftover(), Ink.PLAIN.named("leftover")))
                    .with(edges(tree.piece(), Ink.series(v).bold().named("piece " + (v + 1) + "|piece")));
        }
        return map;
    }

    /** The same, with each piece linked to its vehicle. */
    public MapScene matched(TreeCover cover) {
        List<RootedForest.Edge> links =
                cover.trees().stream().flatMap(tree -> tree.link().stream()).toList();
        return chopped(cover).with(edges(links, Ink.DESTINATION.named("link")));
    }
}
