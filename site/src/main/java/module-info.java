/** Runs the displays that a spreadsheet lists, whatever their makes. */
module dev.panelwire.site {
    requires static transitive org.jspecify;
    requires transitive dev.panelwire.sdk;
    requires dev.panelwire.yaml;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.yaml.snakeyaml;

    exports dev.panelwire.site;
    exports dev.panelwire.site.error;
}
