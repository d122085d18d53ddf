package org.concavefusion.core.storage;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.settings.ModelForm;

/**
 * Makes a record from the JSON of {@link RecordWriter}. A component that the file lacks is empty if
 * it is optional, and else has the value that the record's earlier, shorter constructor gives it.
 */
final class RecordReader {
  /** Where a file without a field meant something else than that constructor's default. */
  private static final Map<String, Object> ABSENT = Map.of("FitSettings.form", ModelForm.STRAIGHT);

  private static final Map<Class<?>, Object> EMPTY =
      Map.of(
          Optional.class, Optional.empty(),
          OptionalInt.class, OptionalInt.empty(),
          OptionalDouble.class, OptionalDouble.empty());

  private static final Map<Type, Function<JsonValue, Object>> PLAIN =
      Map.ofEntries(
          Map.entry(double.class, JsonValue::number),
          Map.entry(Double.class, JsonValue::number),
          Map.entry(int.class, JsonValue::integer),
          Map.entry(Integer.class, JsonValue::integer),
          Map.entry(long.class, JsonValue::whole),
          Map.entry(Long.class, JsonValue::whole),
          Map.entry(boolean.class, JsonValue::flag),
          Map.entry(Boolean.class, JsonValue::flag),
          Map.entry(String.class, JsonValue::text),
          Map.entry(LocalDate.class, RecordReader::date),
          Map.entry(OptionalInt.class, json -> OptionalInt.of(json.integer())),
          Map.entry(OptionalDouble.class, json -> OptionalDouble.of(json.number())),
          Map.entry(Estimate.class, RecordReader::estimate));

  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  <R extends Record> R read(Class<R> type, JsonValue json) {
    return type.cast(record(type, json));
  }

  private Object value(Type type, JsonValue json) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return json.items().stream().map(item -> value(arguments[0], item)).toList();
      }
      if (generic.getRawType() == Optional.class) {
        return Optional.of(value(arguments[0], json));
      }
      if (generic.getRawType() == Map.class) {
        return map(arguments[0], arguments[1], json);
      }
    } else if (PLAIN.containsKey(type)) {
      return PLAIN.get(type).apply(json);
    } else if (type instanceof Class<?> named && named.isEnum()) {
      return json.constant((Enum<?>[]) named.getEnumConstants());
    } else if (type instanceof Class<?> named && named.isRecord()) {
      return record(named, json);
    }
    throw new IllegalArgumentException("A model file cannot hold a " + type);
  }

  private static LocalDate date(JsonValue json) {
    try {
      return LocalDate.parse(json.text());
    } catch (DateTimeParseException e) {
      throw new InputException(json.wrong("is not a date").getMessage(), e);
    }
  }

  private static Estimate estimate(JsonValue json) {
    List<JsonValue> pair = json.items(2);
    return new Estimate(pair.get(0).finite(), pair.get(1).number());
  }

  private Map<Object, Object> map(Type key, Type value, JsonValue json) {
    Map<Object, Object> map = new HashMap<>();
    for (JsonValue entry : json.items()) {
      List<JsonValue> pair = entry.items(2);
      map.put(
          key == Long.class ? pair.get(0).fingerprint() : value(key, pair.get(0)),
          value(value, pair.get(1)));
    }
    return map;
  }

  private Object record(Class<?> type, JsonValue json) {
    RecordComponent[] parts = components.computeIfAbsent(type, Class::getRecordComponents);
    Object[] values = new Object[parts.length];
    for (int at = 0; at < parts.length; at++) {
      RecordComponent part = parts[at];
      Optional<JsonValue> field = json.find(part.getName());
      values[at] =
          field.isPresent()
              ? value(part.getGenericType(), field.get())
              : ABSENT.getOrDefault(
                  type.getSimpleName() + "." + part.getName(), EMPTY.get(part.getType()));
    }
    int lacking = Arrays.asList(values).indexOf(null);
    if (lacking >= 0) {
      Constructor<?> shorter =
          constructor(type, lacking).orElseThrow(() -> json.missing(parts[lacking].getName()));
      Object earlier = make(shorter, values, json);
      Arrays.setAll(
          values, at -> values[at] == null ? RecordWriter.valueOf(parts[at], earlier) : values[at]);
    }
    return make(constructor(type, parts.length).orElseThrow(), values, json);
  }

  /** The longest constructor that takes the first components, and at most so many. */
  private Optional<Constructor<?>> constructor(Class<?> type, int most) {
    List<?> types = Arrays.stream(components.get(type)).map(RecordComponent::getType).toList();
    return Arrays.stream(type.getConstructors())
        .filter(
            one ->
                one.getParameterCount() <= most
                    && List.of(one.getParameterTypes())
                        .equals(types.subList(0, one.getParameterCount())))
        .max(Comparator.comparingInt(Constructor::getParameterCount));
  }

  private static Object make(Constructor<?> constructor, Object[] values, JsonValue json) {
    try {
      return constructor.newInstance(Arrays.copyOf(values, constructor.getParameterCount()));
    } catch (InvocationTargetException e) {
      throw new InputException(json.wrong("holds a value that no fit accepts").getMessage(), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A stored record must be public: " + constructor, e);
    }
  }
}
