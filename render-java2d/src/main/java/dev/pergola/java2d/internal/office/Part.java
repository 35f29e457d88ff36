package dev.pergola.java2d.internal.office;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;

/** A slide, document or drawing that is being written: its shapes' ids, and the pictures, links and parts it refers to. */
final class Part {
    static final String TYPES = "application/vnd.openxmlformats-officedocument.";

    private static final String RELATIONS = Xml.SCHEMAS + "officeDocument/2006/relationships/";

    private final PackagePart part;
    private final Map<Object, String> relations = new HashMap<>();
    private int lastId;

    /** A new part, and the id by which this one knows it. */
    record Child(String id, Part part) {}

    Part(PackagePart part, int lastId) {
        this.part = part;
        this.lastId = lastId;
    }

    int nextId() {
        return ++lastId;
    }

    /** Returns the id of a PNG, which is stored once however often it is shown. */
    String picture(byte[] png) {
        return relations.computeIfAbsent(ByteBuffer.wrap(png), key -> {
            Child child = add("media/figure#.png", "image/png", "image");
            child.part.write(png);
            return child.id;
        });
    }

    /** Returns the id of an address outside the file. */
    String link(String address) {
        return relations.computeIfAbsent(
                address,
                key -> part.addRelationship(uri(address), TargetMode.EXTERNAL, RELATIONS + "hyperlink")
                        .getId());
    }

    /** Returns the id of another slide. */
    String slide(Part target) {
        return relations.computeIfAbsent(
                target,
                key -> part.addRelationship(target.part.getPartName(), TargetMode.INTERNAL, RELATIONS + "slide")
                        .getId());
    }

    /** Adds a part in the same top folder. A # in its name is the first number that is free. */
    Child add(String name, String type, String relation) {
        try {
            String own = part.getPartName().getName();
            String pattern = own.substring(0, own.indexOf('/', 1) + 1) + name;
            PackagePartName free = PackagingURIHelper.createPartName(
                    name.contains("#")
                            ? pattern.replace("#", "" + part.getPackage().getUnusedPartIndex(pattern))
                            : pattern);
            Part child = new Part(part.getPackage().createPart(free, type), 0);
            return new Child(
                    part.addRelationship(free, TargetMode.INTERNAL, RELATIONS + relation)
                            .getId(),
                    child);
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("The file cannot take the part " + name, e);
        }
    }

    void write(String root, String children) {
        write(Xml.document(root, children).getBytes(StandardCharsets.UTF_8));
    }

    void write(byte[] content) {
        try (OutputStream out = part.getOutputStream()) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Browsers take spaces and the like in an address; Office calls a file with one damaged. */
    private static URI uri(String address) {
        String text = address.replaceAll("%(?![0-9A-Fa-f]{2})", "%25");
        StringBuilder encoded = new StringBuilder();
        boolean fragment = false;
        for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = each > ' ' && each < 127 && "\"<>\\^`{|}[]".indexOf(each) < 0 && !(fragment && each == '#');
            encoded.append(plain ? String.valueOf((char) each) : String.format(Locale.ROOT, "%%%02X", each));
            fragment |= each == '#';
        }
        try {
            // Brackets belong only round an IPv6 host.
            return new URI(encoded.toString().replaceFirst("^(\\w+://)%5B([0-9A-Fa-f:.]+)%5D", "$1[$2]"));
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("The link \"" + address + "\" is not an address: " + e.getReason(), e);
        }
    }
}
