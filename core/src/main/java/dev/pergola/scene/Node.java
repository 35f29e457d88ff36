package dev.pergola.scene;

/** Something placed in a {@link Scene}. Later nodes are painted over earlier ones. */
public sealed interface Node permits GroupNode, MarkersNode, ShapeNode, TextNode {}
