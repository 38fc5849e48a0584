package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The plugin keeps its goals and their phases, and its parameters with their types, properties and defaults. */
class PluginTest {
    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#all")
    void goalsAndParametersAreKept(Release release) throws Exception {
        assertThat(offeredBy(Build.TODAY)).containsAll(offeredBy(release.build()));
    }

    private static List<String> offeredBy(Build build) throws Exception {
        Element plugin;
        try (ZipFile jar = new ZipFile(build.jar("generator-maven-plugin").toFile());
                InputStream in = jar.getInputStream(jar.getEntry("META-INF/maven/plugin.xml"))) {
            plugin = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        }
        List<String> offered = new ArrayList<>();
        for (Element mojo : elements(plugin, "mojo")) {
            String goal = text(plugin, "goalPrefix") + ":" + text(mojo, "goal");
            offered.add(goal + " in phase " + text(mojo, "phase"));
            for (Element parameter : elements(mojo, "parameter")) {
                if (text(parameter, "editable").equals("true")) {
                    String name = goal + " " + text(parameter, "name");
                    offered.add(name + " of type " + text(parameter, "type"));
                    for (Element value :
                            elements(elements(mojo, "configuration").get(0), text(parameter, "name"))) {
                        offered.add(name + " defaults to " + value.getAttribute("default-value"));
                        if (!value.getTextContent().isEmpty()) {
                            offered.add(name + " has the property " + value.getTextContent());
                        }
                    }
                }
            }
        }
        assertThat(offered).isNotEmpty();
        return offered;
    }

    private static String text(Element parent, String tag) {
        return elements(parent, tag).stream()
                .map(Element::getTextContent)
                .findFirst()
                .orElse("");
    }

    private static List<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }
}
