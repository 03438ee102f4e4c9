format: 1
title: Party and ideology
description: A small study that is kept as an archive of format 1.
authors:
  - {name: The Oddsmith project, organization: true}
license: CC-BY-4.0
date: 2026-12-18
text-file: opening.md
tables:
  voters:
    file: ideology.csv
    source: Agresti (1984), p. 87, as printed by Tomizawa, Hirano and Ikeno, Table 1
    rows: {label: Party}
    columns: {label: Ideology, ordered: true}
analyses:
  - method: odds-ratios
  - method: measures
  - method: departure
published:
  - source: Table 4
    at: odds-ratios/voters/odds-ratio
    printed: [[1.62, 1.05], [2.72, 2.63]]
  - {source: Table 5, at: departure/voters/psi/row-effects/local, printed: 0.308}
