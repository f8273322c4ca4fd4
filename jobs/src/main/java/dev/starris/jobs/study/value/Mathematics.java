package dev.starris.jobs.study.value;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What stands between dollar signs in a label: a small part of TeX's notation. It is read and
 * written anew, so that a label can never run a command in the user's document.
 *
 * @param tex for math mode
 * @param runs for formats that know only of text with a style
 */
public record Mathematics(String tex, List<Run> runs) {
  private static final Map<String, String> ACCENTS =
      Map.of("bar", "\u0304", "overline", "\u0305", "hat", "\u0302", "tilde", "\u0303");
  private static final Map<String, String> FONTS =
      Map.of(
          "mathrm",
          "mathrm",
          "text",
          "mathrm",
          "textrm",
          "mathrm",
          "operatorname",
          "mathrm",
          "mathbf",
          "mathbf",
          "mathcal",
          "mathcal",
          "mathit",
          "mathit");
  private static final Mathematics NOTHING = new Mathematics("", List.of());

  /**
   * Characters of one style.
   *
   * @param height 1 in a superscript, -1 in a subscript, and else 0
   */
  public record Run(String text, boolean italic, boolean bold, int height) {}

  /**
   * Reads the text between two dollar signs.
   *
   * @throws IllegalArgumentException with the cause
   */
  public static Mathematics parse(String source) {
    Reader reader = new Reader(source);
    Mathematics all = reader.sequence("");
    if (reader.place < source.length()) {
      throw reader.fault("a } without its {");
    }
    return all;
  }

  private static Mathematics upright(String tex, String text) {
    return new Mathematics(tex, List.of(new Run(text, false, false, 0)));
  }

  private Mathematics then(Mathematics next) {
    return new Mathematics(
        tex + next.tex, Stream.concat(runs.stream(), next.runs.stream()).toList());
  }

  private Mathematics within(String command, UnaryOperator<Run> style) {
    return new Mathematics(command + "{" + tex + "}", runs.stream().map(style).toList());
  }

  private Mathematics inFont(String font) {
    boolean italic = font.equals("mathit") || font.equals("mathcal");
    return within("\\" + font, run -> new Run(run.text, italic, font.equals("mathbf"), run.height));
  }

  private static final class Reader {
    private final String source;
    private int place;

    Reader(String source) {
      this.source = source;
    }

    /** Up to a closing brace or the end. Spaces count only within the command "text". */
    Mathematics sequence(String command) {
      Mathematics all = NOTHING;
      String scripts = "";
      while (place < source.length() && source.charAt(place) != '}') {
        char next = source.charAt(place);
        if (next == ' ') {
          place++;
          all = command.startsWith("text") ? all.then(upright("\\ ", " ")) : all;
        } else if (next == '_' || next == '^') {
          if (scripts.indexOf(next) >= 0) {
            throw fault("two " + next + " in a row: use braces");
          }
          scripts += source.charAt(place++);
          int height = next == '^' ? 1 : -1;
          all =
              all.then(
                  atom("")
                      .within("" + next, run -> new Run(run.text, run.italic, run.bold, height)));
        } else {
          scripts = "";
          all = all.then(atom(""));
        }
      }
      return all;
    }

    private Mathematics atom(String command) {
      while (source.startsWith(" ", place)) {
        place++;
      }
      if (place == source.length()) {
        throw fault("nothing at its end, where a symbol must follow");
      }
      String next = source.substring(place, ++place);
      if (next.equals("{")) {
        Mathematics group = sequence(command).within("", run -> run);
        if (place++ == source.length()) {
          throw fault("a { without its }");
        }
        return group;
      }
      if (next.matches("[A-Za-z]")) {
        return new Mathematics(next, List.of(new Run(next, true, false, 0)));
      }
      return switch (next) {
        case "\\" -> command();
        case "=", "<", ">" -> upright(next, " " + next + " ");
        case "-", "−" -> upright("-", "−");
        case "%" -> upright("\\%", "%");
        case "~" -> upright("~", " ");
        case "'" -> upright("{{}^{\\prime}}", "′");
        default ->
            next.matches("[0-9+*/()\\[\\]|,.:;!?]")
                ? upright(next, next)
                : symbol(MathSymbols.nameOf(next).orElseThrow(() -> fault("a misplaced " + next)));
      };
    }

    private Mathematics command() {
      Matcher word = Pattern.compile("[A-Za-z]+|.?").matcher(source).region(place, source.length());
      String name = word.lookingAt() ? word.group() : "";
      place += name.length();
      String font = FONTS.get(name);
      String accent = ACCENTS.get(name);
      if (font != null) {
        return atom(name).inFont(font);
      }
      if (accent != null) {
        return atom("")
            .within(
                "\\" + name, run -> new Run(run.text + accent, run.italic, run.bold, run.height));
      }
      return switch (name) {
        case "rm" -> sequence("").inFont("mathrm");
        case "sqrt" -> upright("", "√").then(atom("").within("\\sqrt", run -> run));
        case ",", ";", " " -> upright("\\" + name, " ");
        case "%", "{", "}" -> upright("\\" + name, name);
        default -> symbol(name);
      };
    }

    private Mathematics symbol(String name) {
      String text =
          MathSymbols.named(name)
              .orElseThrow(
                  () ->
                      fault(
                          "\\"
                              + name
                              + ", which a label cannot have: use letters, Greek letters, _ and ^, relations and \\mathrm"));
      Run run =
          new Run(
              text.matches("[≤≥≠≈∼≪≫∈→]") ? " " + text + " " : text,
              text.matches("[α-ϵ]"),
              false,
              0);
      return new Mathematics("\\" + name + " ", List.of(run));
    }

    private IllegalArgumentException fault(String what) {
      return new IllegalArgumentException("$" + source + "$ has " + what);
    }
  }
}
