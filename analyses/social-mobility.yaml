format: 1
title: Social mobility in the US, the UK and Japan
tables:
  mobility:
    title: Father’s and son’s occupation, men aged 20 to 64
    source: >-
      Yamaguchi (1987), American Sociological Review 52, 482–494, Table 1; the counts are those of Yamaguchi87 in Michael
      Friendly’s R package vcdExtra. The surveys are Occupational Changes in a Generation II (US, 1973), the Oxford Social
      Mobility Survey (UK, 1972) and the Social Stratification and Mobility survey (Japan, 1975).
    file: data/mobility.csv
    rows: {field: father, label: Father}
    columns: {field: son, label: Son}
    layers: {field: country, label: Country}
    count: count
analyses:
  - {id: overview, method: overview}
  - {id: distances, method: distances}
  - {id: unidiff, method: models}
  - {id: movers, method: models, diagonal: free}
  - {id: svd, method: multi-table-svd}
