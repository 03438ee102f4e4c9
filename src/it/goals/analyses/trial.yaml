title: A trial, with its counts on the data path and a figure that differs
tables:
  trial: {file: trial.csv}
analyses:
  - method: odds-ratios
published:
  - {source: Table 1, at: odds-ratios/trial/odds-ratio, printed: 3.60}
