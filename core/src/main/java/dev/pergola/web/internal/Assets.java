package dev.pergola.web.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The script and the style sheet, as they are served: without their comments and needless spaces. */
public final class Assets {
    /** A string, or else space beside a sign that cannot join its neighbour into another. */
    private static final Pattern STRING_OR_SPACE =
            Pattern.compile("(\"[^\"\\n]*\"|`[^`\\n]*`)|(?<=[,;:=(){}\\[?&|<>*])\\s+|\\s+(?=[,;:=(){}\\]?&|<>*.])");

    public static final String SCRIPT =
            STRING_OR_SPACE.matcher(bare(Resources.text("pergola.js"))).replaceAll("$1") + "\n";
    public static final String STYLESHEET = bare(Resources.text("pergola.css")) + widthRules();

    private Assets() {}

    /** Neither file has a comment's opening in a string, or a line comment after code. */
    private static String bare(String source) {
        return source.replaceAll("(?s)/\\*.*?\\*/", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** A sheet that serves every chart cannot know their widths, so it has a rule for each step of a ladder. */
    private static String widthRules() {
        StringBuilder rules = new StringBuilder();
        for (int width : Widths.STEPS) {
            rules.append("@container (width<" + width + "px){.pergola .pergola-from-" + width + "{display:none}}\n");
            rules.append("@container (width>=" + width + "px){.pergola .pergola-below-" + width + "{display:none}}\n");
        }
        return rules.toString();
    }
}
