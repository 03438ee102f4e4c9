# The launcher builds this study once, to learn which classes a usual run loads.
title: Training run
text: |
  The counts are *made up*, and the **page** is thrown away.

  - It has a list, some `code` and a [link](index.html).
tables:
  grid:
    file: grid.csv
    rows: {label: Row, ordered: true}
    columns: {label: Column, ordered: true}
analyses:
  - method: overview
  - method: odds-ratios
  - method: measures
  - method: odds-ratio-svd
  - method: correspondence
  - method: departure
  - method: models
    models: [independence, uniform, rc1]
