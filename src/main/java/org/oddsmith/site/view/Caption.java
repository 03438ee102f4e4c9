package org.oddsmith.site.view;

import org.oddsmith.result.Text;

/**
 * What numbered tables and figures have in common.
 *
 * @param label as in "Table 3"
 * @param reference what prose puts between double braces to refer to it, or empty where it cannot
 */
public record Caption(String anchor, String label, String reference, Text text) {}
