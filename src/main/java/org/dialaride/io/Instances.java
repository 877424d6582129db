package org.dialaride.io;

/** Where instances come from. */
public final class Instances {
    private Instances() {}

    /** Starts a seeded instance with this many requests. */
    public static RandomInstance random(int requests) {
        return new RandomInstance(requests);
    }

    /** Starts an instance that is written out point by point. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }
}
