package org.dialaride.model;

/** Picking up or delivering {@code count} units of one request. */
public record Stop(int request, Action action, int count) {
    /** What happens at a stop. */
    public enum Action {
        PICKUP,
        DELIVERY
    }

    public static Stop pickup(int request, int count) {
        return new Stop(request, Action.PICKUP, count);
    }

    public static Stop delivery(int request, int count) {
        return new Stop(request, Action.DELIVERY, count);
    }

    public boolean isPickup() {
        return action == Action.PICKUP;
    }

    /** How the stop changes the load. */
    public int loadChange() {
        return isPickup() ? count : -count;
    }

    public int location(Instance instance) {
        return isPickup() ? instance.source(request) : instance.destination(request);
    }
}
