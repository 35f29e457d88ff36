package dev.pergola.java2d.internal.pdf;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.charset.StandardCharsets;

/** What a document says of itself, twice over as PDF has it, and the standards that it claims. Any text may be empty. */
record PdfMetadata(String title, String author, String subject, String language) {
    private static final String PRODUCER = "Pergola";
    private static final String ACCESSIBLE = "http://www.aiim.org/pdfua/ns/id/";

    /** PDF/A refuses metadata of a schema that the file does not explain. */
    private static final String ACCESSIBLE_SCHEMA = """
            <rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
             xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
            <pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
            <pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
            <pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
            <pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
            <pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
            <pdfaProperty:name>part</pdfaProperty:name>
            <pdfaProperty:valueType>Integer</pdfaProperty:valueType>
            <pdfaProperty:category>internal</pdfaProperty:category>
            <pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
            </rdf:li></rdf:Seq></pdfaSchema:property>
            </rdf:li></rdf:Bag></pdfaExtension:schemas>
            </rdf:Description>
            """;

    /** Adds the information dictionary. It has no dates, so that the same figure gives the same bytes. */
    int information(PdfFile file) {
        return file.add("<</Producer(" + PRODUCER + ")"
                + (title.isEmpty() ? "" : "/Title" + file.string(title))
                + (author.isEmpty() ? "" : "/Author" + file.string(author))
                + (subject.isEmpty() ? "" : "/Subject" + file.string(subject)) + ">>");
    }

    /** Returns the entries for the catalog. */
    String entries(PdfFile file, Conformance conformance) {
        int metadata =
                file.rawStream("/Type/Metadata/Subtype/XML", xmp(conformance).getBytes(StandardCharsets.UTF_8));
        String entries = "/Metadata " + PdfFile.ref(metadata) + "/Lang" + file.string(language)
                + "/ViewerPreferences<</DisplayDocTitle true>>";
        if (!conformance.isArchival()) {
            return entries;
        }
        int profile =
                file.stream("/N 3", ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        return entries + "/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB IEC61966-2.1)"
                + "/DestOutputProfile " + PdfFile.ref(profile) + ">>]";
    }

    private String xmp(Conformance conformance) {
        String alternatives = "<rdf:Alt><rdf:li xml:lang=\"x-default\">%s</rdf:li></rdf:Alt>";
        return "<?xpacket begin=\"\ufeff\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
                + "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\"><rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
                + schema(
                        "dc",
                        "http://purl.org/dc/elements/1.1/",
                        property("dc:title", alternatives, title)
                                + property("dc:creator", "<rdf:Seq><rdf:li>%s</rdf:li></rdf:Seq>", author)
                                + property("dc:description", alternatives, subject))
                + schema("pdf", "http://ns.adobe.com/pdf/1.3/", property("pdf:Producer", "%s", PRODUCER))
                + (conformance.isAccessible() ? schema("pdfuaid", ACCESSIBLE, "<pdfuaid:part>1</pdfuaid:part>") : "")
                + (conformance.isArchival()
                        ? schema(
                                "pdfaid",
                                "http://www.aiim.org/pdfa/ns/id/",
                                "<pdfaid:part>2</pdfaid:part><pdfaid:conformance>U</pdfaid:conformance>")
                        : "")
                + (conformance.isAccessible() && conformance.isArchival() ? ACCESSIBLE_SCHEMA : "")
                + "</rdf:RDF></x:xmpmeta>\n<?xpacket end=\"r\"?>";
    }

    private static String schema(String prefix, String namespace, String properties) {
        return "<rdf:Description rdf:about=\"\" xmlns:" + prefix + "=\"" + namespace + "\">" + properties
                + "</rdf:Description>\n";
    }

    private static String property(String name, String form, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return text.isEmpty() ? "" : "<" + name + ">" + form.replace("%s", escaped) + "</" + name + ">";
    }
}
