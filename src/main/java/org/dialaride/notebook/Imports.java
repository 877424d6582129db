package org.dialaride.notebook;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.solver.Solvers;
import tech.tablesaw.aggregate.AggregateFunctions;

/** Advice on a name that exists in Java, in the library or in one that it brings, but that a notebook has not imported. */
final class Imports {
    /** Well-known packages under java that a notebook has not imported. */
    private static final String OF_JAVA = "time time.format time.temporal text nio nio.charset util.concurrent.atomic "
            + "util.concurrent.locks util.random";

    /** Classes whose methods are often written without the class's name. A notebook has imported each. */
    private static final List<Class<?>> WITH_METHODS = List.of(Math.class, Collectors.class, Solvers.class);

    private Imports() {}

    static Optional<String> forClass(String name) {
        Stream<Class<?>> ofJava = Arrays.stream(OF_JAVA.split(" "))
                .map(folder -> Class.forName(Object.class.getModule(), "java." + folder + "." + name));
        List<Class<?>> found = Stream.concat(ofJava.filter(Objects::nonNull), Names.classesCalled(name).stream())
                .toList();
        List<String> lines = found.stream()
                .filter(Imports::isPublic)
                .map(type -> "import " + type.getCanonicalName() + ";")
                .limit(3)
                .toList();
        if (lines.size() == 1) return Optional.of(name + " needs this line: " + lines.get(0));
        if (lines.size() > 1) return Optional.of(name + " needs one of these lines:\n" + String.join("\n", lines));
        return found.stream()
                .filter(type -> Names.isOurs(type.getName()))
                .findFirst()
                .map(type -> "The library's " + name + " is not public, so a notebook cannot use it. To read it, run "
                        + "Source.of(\"" + type.getNestHost().getSimpleName() + "\").");
    }

    /** For a method such as sqrt, or for one of Tablesaw's summaries, such as mean. */
    static Optional<String> forMember(String name, boolean called) {
        Optional<String> ofMethod = WITH_METHODS.stream()
                .filter(type -> called
                        && Arrays.stream(type.getMethods())
                                .anyMatch(method ->
                                        method.getName().equals(name) && Modifier.isStatic(method.getModifiers())))
                .findFirst()
                .map(type -> "For the method of %s, write %1$s.%s(…).".formatted(type.getSimpleName(), name));
        return ofMethod.or(() -> Arrays.stream(AggregateFunctions.class.getFields())
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .map(field ->
                        "Tablesaw's %s, as in table.summarize(\"cost\", %1$s), needs this line: import static %s.%1$s;"
                                .formatted(name, AggregateFunctions.class.getName())));
    }

    /** JShell offers such a class as a completion, although a cell cannot use it. */
    static boolean isHidden(String name) {
        List<Class<?>> found = Names.classesCalled(name);
        return !found.isEmpty() && found.stream().noneMatch(Imports::isPublic);
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && Modifier.isPublic(type.getNestHost().getModifiers());
    }
}
