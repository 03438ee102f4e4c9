package org.oddsmith.site.view;

/** Words that lead somewhere. The address is encoded, and relative to the page. */
public record Link(String text, String url) {}
