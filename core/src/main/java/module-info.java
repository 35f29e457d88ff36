/** Data import, charts and layout. It draws nothing itself, so it does not need {@code java.desktop}. */
@SuppressWarnings("module") // The renderer is built after this module.
module dev.pergola.core {
    requires org.apache.commons.csv;
    requires static com.fasterxml.jackson.core;
    requires static org.dhatim.fastexcel;
    requires static org.dhatim.fastexcel.reader;
    requires static transitive java.sql;
    requires static transitive org.jspecify;

    exports dev.pergola;
    exports dev.pergola.axis;
    exports dev.pergola.charts;
    exports dev.pergola.mark;
    exports dev.pergola.plot;
    exports dev.pergola.data;
    exports dev.pergola.io;
    exports dev.pergola.geo;
    exports dev.pergola.time;
    exports dev.pergola.label;
    exports dev.pergola.legend;
    exports dev.pergola.canvas;
    exports dev.pergola.report;
    exports dev.pergola.layout;
    exports dev.pergola.scene;
    exports dev.pergola.style;
    exports dev.pergola.web;
    exports dev.pergola.internal to
            dev.pergola.java2d;
    exports dev.pergola.label.internal to
            dev.pergola.java2d;
    exports dev.pergola.plot.internal to
            dev.pergola.java2d;
    exports dev.pergola.report.internal.chart to
            dev.pergola.java2d;
    exports dev.pergola.report.internal.document to
            dev.pergola.java2d;
    exports dev.pergola.scene.internal to
            dev.pergola.java2d;
    exports dev.pergola.scene.internal.png to
            dev.pergola.java2d;
    exports dev.pergola.stats.internal to
            dev.pergola.java2d;
    exports dev.pergola.web.internal to
            dev.pergola.java2d;
    exports dev.pergola.web.internal.html to
            dev.pergola.java2d;
    exports dev.pergola.web.internal.svg to
            dev.pergola.java2d;
}
