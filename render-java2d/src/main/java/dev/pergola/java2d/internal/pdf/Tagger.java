package dev.pergola.java2d.internal.pdf;

import dev.pergola.java2d.internal.pdf.Scope.Kind;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Structure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the roles of a scene's groups, and decides which tag each node belongs to. */
final class Tagger {
    private static final int DEEPEST_HEADING = 6;

    private static final Map<String, String> FURNITURE =
            Map.of("page-header", "Header", "page-footer", "Footer", "watermark", "Watermark");

    private final TagTree tree;
    private final Conformance conformance;

    /** The headings that the present place lies under, innermost first. Their number is the depth, so none is skipped. */
    private final Deque<Section> sections = new ArrayDeque<>();

    /** A heading, or with level 0 a title. That of a chart, table or canvas holds only within the part that owns it. */
    private record Section(int level, @Nullable Scope owner) {}

    Tagger(TagTree tree, Conformance conformance) {
        this.tree = tree;
        this.conformance = conformance;
    }

    /** Starts the headings afresh, for another report or figure. */
    void restart() {
        sections.clear();
    }

    Scope page(Scene scene) {
        Scope scope = new Scope(tree.document, tree.document);
        String description = ownDescription(scene);
        return description.isBlank() ? loose(scope) : figure(scope, description);
    }

    /** Returns whether a group changes nothing for a reader or a painter, so that markers on either side are one crowd. */
    static boolean isTransparent(GroupNode group) {
        return group.name().isEmpty()
                && group.clip().isEmpty()
                && (group.role() == Role.LAYER || group.role() == Role.SERIES);
    }

    Scope enter(GroupNode group, Scope outer) {
        Scope scope = outer.inner();
        Role role = group.role();
        Structure structure = SceneAccess.structure(group);
        TableTags table = outer.table;
        if (outer.kind == Kind.ARTIFACT || role == Role.DECORATION || (table != null && table.isRepeated(group))) {
            String furniture = FURNITURE.get(group.name());
            scope.artifact =
                    furniture == null ? outer.artifact : "/Artifact<</Type/Pagination/Subtype/" + furniture + ">>BDC";
            return scope.as(Kind.ARTIFACT);
        } else if (outer.kind == Kind.LINE && role != Role.FIGURE) {
            return scope;
        } else if (role == Role.FIGURE) {
            return outer.isFigure() && group.description().isBlank()
                    ? scope
                    : figure(scope.asPart(), group.description());
        } else if (role == Role.HEADING || role == Role.PARAGRAPH || role == Role.CAPTION) {
            return text(group, outer, scope);
        } else if (role == Role.LIST || role == Role.CONTENTS) {
            scope.list = part(role == Role.LIST ? "L" : "TOC", outer.block, structure);
            return scope.as(Kind.BETWEEN);
        } else if (role == Role.LIST_ITEM && outer.list != null) {
            return outer.list.type.equals("L")
                    ? scope.into(part("LI", outer.list, structure).last("LBody"), Kind.BODY)
                    : scope.into(part("TOCI", outer.list, structure).last("Reference"), Kind.LINE);
        } else if (role == Role.LIST_LABEL && outer.tag.type.equals("LBody")) {
            return label(group, scope);
        } else if (role == Role.TABLE) {
            Tag tag = part("Table", outer.block, structure);
            scope.into(tag, Kind.BETWEEN).table = new TableTags(tree, tag, group);
            return scope.asPart();
        } else if (table != null) {
            return inTable(group, table, scope);
        } else if (outer.isFigure()) {
            return role == Role.PLOT || role == Role.AXIS || role == Role.LEGEND ? scope.as(Kind.PLOT) : scope;
        } else if (!group.description().isBlank() && role == Role.NONE && hasOwnShapes(group)) {
            return figure(scope.asPart(), group.description());
        } else if (role == Role.LEGEND) {
            return scope.as(Kind.BETWEEN);
        } else if (role == Role.AXIS) {
            return scope.into(new Tag("P", outer.block), Kind.LINE);
        } else if (group.name().equals("logo")
                && group.find(GroupNode.class).stream()
                        .allMatch(inner -> inner.description().isBlank())) {
            return scope.as(Kind.ARTIFACT);
        }
        boolean isFigureInCell = outer.kind == Kind.BODY && group.name().equals("figure");
        boolean isPart = outer.kind == Kind.LOOSE && group.name().isEmpty();
        return isFigureInCell || isPart ? loose(scope.asPart()) : scope;
    }

    void leave(GroupNode group, Scope outer, Scope scope) {
        for (Tag caption : scope.captions) {
            if (caption.parent != null && caption.parent.kids.remove(caption)) {
                caption.parent.kids.add(caption);
            }
        }
        if (scope.part == scope) {
            sections.removeIf(section -> section.owner == scope);
        }
        TableTags table = scope.table;
        if (table != null && scope.kind != Kind.ARTIFACT && group.role() == Role.ROW && !outer.inRow) {
            table.endRow();
            if (!table.isRegular()) {
                conformance.notAccessible("the rows of a table do not each have one cell for every column");
            }
        }
    }

    /** Returns the tag of a shape or of markers, or null if they are an artefact. */
    @Nullable
    Tag ofShape(Scope scope) {
        if (scope.kind != Kind.LOOSE && !scope.isFigure()) {
            return null;
        }
        return described(scope.tag);
    }

    /** Returns the tag of a text, or null if it is an artefact. */
    @Nullable
    Tag ofText(Scope scope) {
        return switch (scope.kind) {
            case ARTIFACT -> null;
            case LOOSE, BETWEEN -> new Tag("P", scope.block);
            case FIGURE, PLOT -> described(scope.tag);
            case LINE, BODY -> scope.tag;
        };
    }

    private Tag described(Tag figure) {
        if (figure.alt.isEmpty()) {
            conformance.notAccessible("a picture or figure has no description; give it one with description(...),"
                    + " or a Figure of your own with drawing.describe(...)");
        }
        return figure;
    }

    private static Scope figure(Scope scope, String description) {
        Tag figure = new Tag("Figure", scope.block);
        figure.alt = description.strip();

        return scope.into(figure, Kind.FIGURE);
    }

    /** Any shapes that turn up make a figure that has no description. */
    private static Scope loose(Scope scope) {
        return scope.into(new Tag("Figure", scope.block), Kind.LOOSE);
    }

    private static boolean hasOwnShapes(GroupNode group) {
        for (Node node : group.children()) {
            if (node instanceof GroupNode inner
                    ? inner.description().isEmpty()
                            && (inner.role() == Role.NONE || inner.role() == Role.PLOT || isTransparent(inner))
                            && hasOwnShapes(inner)
                    : !(node instanceof TextNode)) {
                return true;
            }
        }
        return false;
    }

    /** Returns what a scene's description says besides those of its parts. A table's sentence cannot be told from it. */
    private static String ownDescription(Scene scene) {
        if (!hasOwnShapes(scene.root())) {
            return "";
        }
        String rest = scene.description() + " ";
        for (GroupNode group : scene.root().find(GroupNode.class)) {
            if (group.role() == Role.TABLE) {
                return "";
            } else if (!group.description().isEmpty()) {
                rest = rest.replaceFirst("(?<=^| )" + Pattern.quote(group.description()) + "\\.? ", "");
            }
        }
        return rest;
    }

    private Scope text(GroupNode group, Scope outer, Scope scope) {
        Role role = group.role();
        Structure structure = SceneAccess.structure(group);
        boolean namesFacet = role == Role.HEADING && group.name().equals("label");
        if (outer.kind == Kind.PLOT || (outer.kind == Kind.FIGURE && namesFacet)) {
            return scope;
        }
        Tag tag;
        if (role == Role.HEADING) {
            // It joins even if its text is out of sight, or the next would skip a level.
            tag = tree.join(new Tag(heading(structure.level(), outer.part), outer.block));
        } else if (role == Role.CAPTION) {
            tag = new Tag("Caption", outer.block);
        } else {
            tag = part("P", outer.block, structure);
            if (group.name().equals("caption")) {
                outer.captions.add(tag);
            }
        }
        return scope.into(tag, Kind.LINE);
    }

    private String heading(int level, @Nullable Scope part) {
        Section section = new Section(level, level == 0 ? part : null);
        while (level == 0 ? sections.contains(section) : !sections.isEmpty() && sections.peek().level >= level) {
            sections.pop();
        }
        sections.push(section);
        return "H" + Math.min(DEEPEST_HEADING, sections.size());
    }

    private static Scope label(GroupNode group, Scope scope) {
        Tag item = Objects.requireNonNull(scope.tag.parent);
        boolean numbered = group.find(TextNode.class).stream()
                .anyMatch(text -> text.text().codePoints().anyMatch(Character::isDigit));
        Objects.requireNonNull(item.parent).attributes = "/O/List/ListNumbering/" + (numbered ? "Decimal" : "Disc");
        return scope.into(new Tag("Lbl", item), Kind.LINE);
    }

    private static Scope inTable(GroupNode group, TableTags table, Scope scope) {
        Role role = group.role();
        if (role == Role.ROW && !scope.inRow) {
            table.startRow(scope.header || (!table.hasRows() && namesColumns(group)));
            scope.inRow = true;
        } else if ((role == Role.CELL || role == Role.HEADER_CELL) && scope.inRow) {
            Tag cell = table.cell(role == Role.HEADER_CELL, SceneAccess.structure(group));
            return cell == null ? scope.into(scope.tag, Kind.BETWEEN) : scope.into(cell, Kind.BODY);
        }
        scope.header |= group.name().equals("header");
        return scope;
    }

    private static boolean namesColumns(GroupNode row) {
        return row.find(GroupNode.class).stream()
                .noneMatch(cell -> cell.role() == Role.CELL && !cell.children().isEmpty());
    }

    /** Returns a new tag, or the one from the page before if the group goes on from there. */
    private static Tag part(String type, Tag parent, Structure structure) {
        return structure.continued() ? parent.last(type) : new Tag(type, parent);
    }
}
