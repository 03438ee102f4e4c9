title: A trial
tables:
  trial:
    rows: {levels: [treated, control]}
    columns: {levels: [better, same]}
    counts: [[21, 9], [12, 18]]
analyses:
  - method: odds-ratios
published:
  # 21·18 / (9·12) is 3.5.
  - {source: Table 1, at: odds-ratios/trial/odds-ratio, printed: 3.60}
