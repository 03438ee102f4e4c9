# yaml-language-server: $schema=../study.schema.json
format: 1
title: Party and ideology in Wisconsin, 1976

# An archive needs these three. Put your own in their place.
authors:
  - {name: The Oddsmith project, organization: true}
license: CC-BY-4.0
date: 2026-12-18

# Markdown. Double braces quote a result by its address, so that the text cannot drift from the numbers.
text: |
  Voters in a presidential primary, by party and by political ideology ({{table:voters}}). The odds of being moderate
  rather than liberal are {{odds-ratios/voters/odds-ratio/Independent vs Republican/Liberal vs Moderate | 1}} times
  as high among Republicans as among independents.

tables:
  voters:
    # A grid: labels down the first column and along the first row. The path is relative to this file.
    file: data/ideology.csv
    source: Agresti (1984), p. 87, as printed by Tomizawa, Hirano and Ikeno, Table 1
    rows: {label: Party}
    columns: {label: Ideology, ordered: true}

analyses:
  - method: overview
  - method: odds-ratios
  - method: odds-ratio-svd

# Figures that a paper printed, checked at every build. 'at' is an address, as in results.csv.
published:
  - source: Tomizawa, Hirano and Ikeno, Table 4
    at: odds-ratios/voters/odds-ratio
    printed: [[1.62, 1.05], [2.72, 2.63]]
