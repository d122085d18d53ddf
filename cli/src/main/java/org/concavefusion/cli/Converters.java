package org.concavefusion.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.settings.Solver;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, and refuses a bad one by saying what would do. */
final class Converters {
  private Converters() {}

  static void register(CommandLine line) {
    line.registerConverter(Method.class, new Keyword<>(Method.values()))
        .registerConverter(PenaltyKind.class, new Keyword<>(PenaltyKind.values()))
        .registerConverter(Errors.class, new Keyword<>(Errors.values()))
        .registerConverter(ModelForm.class, new Keyword<>(ModelForm.values()))
        .registerConverter(ResponseScale.class, new Keyword<>(ResponseScale.values()))
        .registerConverter(ResponseKind.class, new Keyword<>(ResponseKind.values()))
        .registerConverter(DateOrder.class, new Keyword<>(DateOrder.values()))
        .registerConverter(Solver.class, new Keyword<>(Solver.values()))
        .registerConverter(Double.class, Converters::number)
        .registerConverter(Long.class, Converters::whole)
        .registerConverter(Integer.class, Converters::count)
        .registerConverter(Charset.class, Converters::encoding)
        .registerConverter(Path.class, Converters::path);
  }

  /** An enum constant, typed in lower case with hyphens. */
  private static final class Keyword<E extends Enum<E>> implements ITypeConverter<E> {
    private final E[] constants;

    Keyword(E[] constants) {
      this.constants = constants;
    }

    @Override
    public E convert(String text) {
      List<String> keywords = new ArrayList<>();
      for (E constant : constants) {
        if (constant.name().equalsIgnoreCase(text.replace('-', '_'))) {
          return constant;
        }
        keywords.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      }
      throw refuse(text, "one of " + String.join(", ", keywords));
    }
  }

  /** A delimiter, as itself or by name. */
  static final class Delimiter implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "comma" -> ',';
        case "semicolon" -> ';';
        case "tab", "\\t" -> '\t';
        case "space" -> ' ';
        case "pipe" -> '|';
        default -> {
          if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw refuse(text, "comma, semicolon, tab, space, pipe or one other character");
          }
          yield text.charAt(0);
        }
      };
    }
  }

  /** A decimal mark, as itself or by name. */
  static final class DecimalMark implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "point", "." -> '.';
        case "comma", "," -> ',';
        default -> throw refuse(text, "point or comma");
      };
    }
  }

  private static Double number(String text) {
    try {
      return Double.valueOf(text);
    } catch (NumberFormatException e) {
      throw refuse(text, "a number such as 0.5");
    }
  }

  private static Long whole(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw refuse(text, "a whole number");
    }
  }

  private static Integer count(String text) {
    long value = whole(text);
    if (value != (int) value) {
      throw refuse(text, "a whole number below two billion");
    }
    return (int) value;
  }

  private static Charset encoding(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw refuse(text, "an encoding such as UTF-8, windows-1252 or GBK");
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refuse(text, "a file name that this system can use");
    }
  }

  private static TypeConversionException refuse(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
