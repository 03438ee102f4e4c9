title: A study with a misspelt method
tables:
  trial: {file: trial.csv}
analyses:
  - method: odds-ratois
