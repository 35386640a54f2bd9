package org.mortl.internal.experiments.exhibit;

import com.google.common.collect.Lists;
import java.util.List;
import org.mortl.internal.report.Page;

/**
 * What one experiment found.
 *
 * @param title its heading
 * @param text what was done, and how to read the table
 * @param table its numbers
 * @param claims what they say of the paper
 * @param plates its figures
 */
public record Exhibit(String title, String text, Table table, List<Claim> claims, List<Plate> plates) {
    public void addTo(Page page) {
        page.section(title).text(text);
        table.addTo(page);
        page.table(List.of("The paper's claim", "Verdict", "Evidence"), Lists.transform(claims, Claim::cells));
        page.figures(plates.stream().flatMap(plate -> plate.panels().stream()).toList());
    }
}
