/** Reads YAML for Panelwire's own modules. It is no API for users. */
@SuppressWarnings("module") // The site is built after this.
module dev.panelwire.yaml {
    requires static transitive org.jspecify;
    requires org.yaml.snakeyaml;

    exports dev.panelwire.yaml to
            dev.panelwire.site;
}
