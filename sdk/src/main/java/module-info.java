/** Typed clients for signage displays, over TCP and RS-232. Start at {@code dev.panelwire.Link}. */
@SuppressWarnings("module") // The site is built after this.
module dev.panelwire.sdk {
    requires static transitive org.jspecify;
    requires com.fazecast.jSerialComm;

    exports dev.panelwire;
    exports dev.panelwire.codec;
    exports dev.panelwire.descriptor;
    exports dev.panelwire.detect;
    exports dev.panelwire.dialect.iiyamaprolite;
    exports dev.panelwire.dialect.lgsignage;
    exports dev.panelwire.dialect.nec;
    exports dev.panelwire.dialect.neovonsd;
    exports dev.panelwire.dialect.philipsa6;
    exports dev.panelwire.dialect.philipsbdm;
    exports dev.panelwire.dialect.pjlink;
    exports dev.panelwire.dialect.planarps5580;
    exports dev.panelwire.dialect.planarqe;
    exports dev.panelwire.dialect.samsungmdc;
    exports dev.panelwire.dialect.sharppn;
    exports dev.panelwire.dialect.sicp16;
    exports dev.panelwire.dialect.sicp187;
    exports dev.panelwire.dialect.sicp188;
    exports dev.panelwire.dialect.sicp210;
    exports dev.panelwire.dialect.sonybravia;
    exports dev.panelwire.error;
    exports dev.panelwire.framing;
    exports dev.panelwire.portable;
    exports dev.panelwire.scan;
    exports dev.panelwire.survey;
    exports dev.panelwire.value;

    // No API for users.
    exports dev.panelwire.convert to
            dev.panelwire.site;
    exports dev.panelwire.identify to
            dev.panelwire.site;
    exports dev.panelwire.login to
            dev.panelwire.simulator;
    exports dev.panelwire.transport to
            dev.panelwire.site;

    uses dev.panelwire.descriptor.Dialect;

    provides dev.panelwire.descriptor.Dialect with
            dev.panelwire.dialect.iiyamaprolite.IiyamaProliteDialect,
            dev.panelwire.dialect.lgsignage.LgSignageDialect,
            dev.panelwire.dialect.nec.NecDialect,
            dev.panelwire.dialect.neovonsd.NeovoNsdDialect,
            dev.panelwire.dialect.philipsa6.PhilipsA6Dialect,
            dev.panelwire.dialect.philipsbdm.PhilipsBdmDialect,
            dev.panelwire.dialect.pjlink.PjlinkDialect,
            dev.panelwire.dialect.planarps5580.PlanarPs5580Dialect,
            dev.panelwire.dialect.planarqe.PlanarQeDialect,
            dev.panelwire.dialect.samsungmdc.SamsungMdcDialect,
            dev.panelwire.dialect.sharppn.SharpPnDialect,
            dev.panelwire.dialect.sicp16.Sicp16Dialect,
            dev.panelwire.dialect.sicp187.Sicp187Dialect,
            dev.panelwire.dialect.sicp188.Sicp188Dialect,
            dev.panelwire.dialect.sicp210.Sicp210Dialect,
            dev.panelwire.dialect.sonybravia.SonyBraviaDialect;
}
