package org.dialaride.benchmark;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit.Builder;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit.Construction;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit.Parameter;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.PickupShipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.List;
import java.util.function.IntFunction;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/** jsprit on an instance of unit requests, with open routes and every core. */
final class Jsprit {
    private Jsprit() {}

    /** jsprit only looks at the clock between iterations, so it may take longer than it is given. */
    static Solution solve(Instance instance, double seconds) {
        VehicleRoutingProblem problem = problem(instance);
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        VehicleRoutingAlgorithm algorithm = Builder.newInstance(problem)
                .setProperty(
                        Parameter.THREADS, String.valueOf(Runtime.getRuntime().availableProcessors()))
                .setProperty(
                        Parameter.CONSTRUCTION,
                        Construction.BEST_INSERTION.toString()) // its default, regret, takes minutes
                .setProperty(Parameter.FAST_REGRET, "true")
                .buildAlgorithm();
        algorithm.setPrematureAlgorithmTermination(found -> System.nanoTime() > deadline);
        List<Route> routes = Solutions.bestOf(algorithm.searchSolutions()).getRoutes().stream()
                .map(route -> new Route(
                        Integer.parseInt(route.getVehicle().getId()),
                        route.getActivities().stream().map(Jsprit::stop).toList()))
                .toList();
        return new Solution(instance, "jsprit", routes);
    }

    private static Stop stop(TourActivity activity) {
        int request =
                Integer.parseInt(((TourActivity.JobActivity) activity).getJob().getId());
        return activity instanceof PickupShipment ? Stop.pickup(request, 1) : Stop.delivery(request, 1);
    }

    private static VehicleRoutingProblem problem(Instance instance) {
        List<Integer> used = instance.locations();
        var distances = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(used.size(), true);
        for (int a = 0; a < used.size(); a++) {
            for (int b = a; b < used.size(); b++) {
                distances.addTransportDistance(a, b, instance.metric().distance(used.get(a), used.get(b)));
            }
        }
        IntFunction<Location> at = location -> Location.newInstance(used.indexOf(location));
        var problem = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(distances.build());
        var type = VehicleTypeImpl.Builder.newInstance("taxi")
                .addCapacityDimension(0, instance.capacity())
                .build();
        for (int v = 0; v < instance.depots().size(); v++) {
            problem.addVehicle(VehicleImpl.Builder.newInstance(String.valueOf(v))
                    .setType(type)
                    .setStartLocation(at.apply(instance.depots().get(v)))
                    .setReturnToDepot(false)
                    .build());
        }
        for (int r = 0; r < instance.requests().size(); r++) {
            problem.addJob(Shipment.Builder.newInstance(String.valueOf(r))
                    .addSizeDimension(0, 1)
                    .setPickupLocation(at.apply(instance.source(r)))
                    .setDeliveryLocation(at.apply(instance.destination(r)))
                    .build());
        }
        return problem.build();
    }
}
