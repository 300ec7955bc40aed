package org.outrider;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrider.formats.NetworkFiles;

/** The Java interface as text: one line for each fact that a caller may rely on, starting with its type's name. */
public final class PublicSignatures {
    public static final String FILE = "signatures.txt";

    /** Marks a duty of whoever implements the type, where every other line is a right. */
    static final String DUTY = " needs ";

    private static final Set<String> PACKAGES =
            Set.of("org.outrider.engine", "org.outrider.network", "org.outrider.risk");
    private static final Pattern OUR_TYPE = Pattern.compile("org\\.outrider\\.[\\w.$]*\\w");

    private PublicSignatures() {}

    /** The public types directly in the three packages, {@link NetworkFiles}, and every type that those name. */
    public static SortedSet<String> ofThisVersion() throws ClassNotFoundException {
        Deque<Class<?>> waiting = new ArrayDeque<>(List.of(NetworkFiles.class));
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages(PACKAGES).stream()
                        .filter(type -> type.isTopLevelClass() && PACKAGES.contains(type.getPackageName()))
                        .forEach(type -> waiting.add(type.reflect()));
        Map<Class<?>, List<String>> found = new HashMap<>();
        while (!waiting.isEmpty()) {
            Class<?> type = waiting.pop();
            if (isVisible(type.getModifiers()) && !found.containsKey(type)) {
                found.put(type, of(type));
                waiting.addAll(List.of(type.getDeclaredClasses()));
                for (var named :
                        OUR_TYPE.matcher(String.join(" ", of(type))).results().toList()) {
                    waiting.add(Class.forName(named.group()));
                }
            }
        }
        return new TreeSet<>(found.values().stream().flatMap(List::stream).toList());
    }

    static List<String> of(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        List<String> facts = new ArrayList<>(
                List.of(" is " + modifiers(type.getModifiers()) + variables(type.getTypeParameters()) + kind));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !List.of(Object.class, Record.class).contains(parent))
                .forEach(parent -> facts.add(" extends " + parent.getTypeName()));
        List<Executable> constructors = Stream.<Executable>of(type.getDeclaredConstructors())
                .filter(PublicSignatures::isOffered)
                .toList();
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (open) {
            facts.add(" can be extended");
        }
        constructors.forEach(constructor -> facts.add(" has " + signature(constructor, "new")));
        for (Field field : type.getFields()) {
            if (isOffered(field)) {
                facts.add(" has " + modifiers(field.getModifiers())
                        + field.getGenericType().getTypeName() + " " + field.getName());
            }
        }
        for (Method method : type.getMethods()) {
            if (isOffered(method) && !overridesObject(method)) {
                String signature =
                        signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
                facts.add(" has " + signature);
                if (open && Modifier.isAbstract(method.getModifiers())) {
                    facts.add(DUTY + signature);
                }
            }
        }
        return facts.stream()
                .map(fact -> type.getName() + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .toList();
    }

    private static String signature(Executable member, String name) {
        Type[] thrown = member.getGenericExceptionTypes();
        return modifiers(member.getModifiers()) + variables(member.getTypeParameters()) + name + "("
                + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? " varargs)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String modifiers(int all) {
        return Modifier.toString(all & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " ";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + "> ")
                .collect(joining());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
    }

    private static boolean isOffered(Member member) {
        return isVisible(member.getModifiers())
                && !member.isSynthetic()
                && member.getDeclaringClass().getName().startsWith("org.outrider.");
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** Every type has these, whether or not it declares them. */
    private static boolean overridesObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                        && Objects.deepEquals(inherited.getParameterTypes(), method.getParameterTypes()));
    }
}
