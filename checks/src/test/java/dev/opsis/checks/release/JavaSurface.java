package dev.opsis.checks.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The public and protected members of classes, with those that they inherit. */
final class JavaSurface {
  private static final Pattern PACKAGE = Pattern.compile("\\bdev\\.opsis(\\.[a-z]\\w*)*(?=\\.)");

  private final Surface surface = new Surface();
  private final Predicate<String> isApi;

  private JavaSurface(Predicate<String> isApi) {
    this.isApi = isApi;
  }

  /** Leaves out whatever mentions a package of Opsis that fails {@code isApi}. */
  static Surface of(List<Class<?>> types, Predicate<String> isApi) {
    JavaSurface reader = new JavaSurface(isApi);
    types.stream().filter(reader::isVisible).forEach(reader::add);
    return reader.surface;
  }

  private void add(Class<?> type) {
    String owner = Signatures.of(type);
    List<Method> methods = methods(type);
    boolean isOpen = isOpen(type, methods);
    Set<Trait> traits = access(type.getModifiers());
    mark(traits, Trait.CLOSED, !isOpen);
    mark(
        traits,
        Trait.ABSTRACT,
        Modifier.isAbstract(type.getModifiers()) && constructors(type).findAny().isPresent());
    surface.addOwner(owner, traits);

    Map<String, Set<Trait>> members = new LinkedHashMap<>();
    for (Type parent : supertypes(type)) {
      if (parent != Object.class && isVisible(erasure(parent))) {
        members.put("is " + Signatures.name(parent), Set.of());
      }
    }
    constructors(type).forEach(c -> members.put(Signatures.of(c), access(c.getModifiers())));
    for (Field field : fields(type)) {
      Set<Trait> own = access(field.getModifiers());
      mark(own, Trait.FINAL, Modifier.isFinal(field.getModifiers()));
      members.putIfAbsent(Signatures.of(field), own);
    }
    for (Method method : methods) {
      int modifiers = method.getModifiers();
      Set<Trait> own = access(modifiers);
      mark(own, Trait.CLOSED, isOpen && Modifier.isFinal(modifiers));
      mark(own, Trait.REQUIRED, isOpen && isUnimplemented(method));
      // Every class has the JDK's methods for as long as it has the supertype.
      if (isAccessible(method) && (!isFromJdk(method) || own.contains(Trait.REQUIRED))) {
        members.put(Signatures.of(method), own);
      }
    }
    members.forEach(
        (member, own) -> {
          if (mentionsOnlyApi(member) && (isOpen || !own.contains(Trait.PROTECTED))) {
            surface.addMember(owner, member, own);
          }
        });
  }

  /** Whether a user can write a concrete subtype with the API alone. */
  private boolean isOpen(Class<?> type, List<Method> methods) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || constructors(type).findAny().isPresent())
        && methods.stream()
            .filter(JavaSurface::isUnimplemented)
            .allMatch(method -> isAccessible(method) && mentionsOnlyApi(Signatures.of(method)));
  }

  private Stream<Constructor<?>> constructors(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(c -> isAccessible(c) && mentionsOnlyApi(Signatures.of(c)));
  }

  private static List<Field> fields(Class<?> type) {
    return Stream.concat(Stream.of(type), supertypes(type).stream().map(JavaSurface::erasure))
        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
        .filter(field -> isAccessible(field) && !isFromJdk(field))
        .toList();
  }

  /** The most specific method of each name and parameter types. */
  private static List<Method> methods(Class<?> type) {
    List<Method> candidates = new ArrayList<>(List.of(type.getMethods()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      candidates.addAll(List.of(owner.getDeclaredMethods()));
    }
    Map<String, Method> methods = new LinkedHashMap<>();
    for (Method method : candidates) {
      // A bridge also stands for a public method that a class inherits from a hidden one.
      methods.merge(
          method.getName() + Arrays.toString(method.getParameterTypes()),
          method,
          (first, later) -> first.isBridge() && !isUnimplemented(later) ? later : first);
    }
    return methods.values().stream().filter(method -> !method.isSynthetic()).toList();
  }

  private static List<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .flatMap(
            parent ->
                isFromJdk(erasure(parent)) && !Throwable.class.isAssignableFrom(type)
                    ? Stream.of(parent)
                    : Stream.concat(Stream.of(parent), supertypes(erasure(parent)).stream()))
        .toList();
  }

  private static Class<?> erasure(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private boolean isVisible(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && mentionsOnlyApi(type.getName())
        && (type.getEnclosingClass() == null
            || (type.isMemberClass() && isVisible(type.getEnclosingClass())));
  }

  private boolean mentionsOnlyApi(String signature) {
    return PACKAGE.matcher(signature).results().allMatch(found -> isApi.test(found.group()));
  }

  private static boolean isAccessible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic();
  }

  private static boolean isUnimplemented(Method method) {
    return Modifier.isAbstract(method.getModifiers()) && !isOfObject(method);
  }

  private static boolean isFromJdk(Member member) {
    return isFromJdk(member.getDeclaringClass())
        || (member instanceof Method method && isOfObject(method));
  }

  private static boolean isFromJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isOfObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            other ->
                other.getName().equals(method.getName())
                    && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
  }

  private static Set<Trait> access(int modifiers) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    mark(traits, Trait.PROTECTED, Modifier.isProtected(modifiers));
    return traits;
  }

  private static void mark(Set<Trait> traits, Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
