package dev.panelwire.generator.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.html.AttributeProvider;

/** Points links at the HTML pages, and gives each cell its column's heading, by which the styles lay tables out. */
final class HtmlAttributes implements AttributeProvider {
    private final List<String> headings = new ArrayList<>();
    private int column;

    @Override
    public void setAttributes(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Link link) {
            attributes.put("href", Page.asHtml(link.getDestination()));
        } else if (node instanceof TableHead) {
            headings.clear();
        } else if (node instanceof TableCell cell) {
            column = cell.getPrevious() == null ? 0 : column + 1;
            if (cell.isHeader()) {
                headings.add(cell.getFirstChild() instanceof Text text ? text.getLiteral() : "dialect");
            }
            attributes.put("data-column", headings.get(column));
        }
    }
}
