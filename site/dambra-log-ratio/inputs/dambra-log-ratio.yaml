format: 1
title: All the odds ratios at once
description: >-
  D’Ambra, Camminatiello and Sarnacchiaro’s analysis of the complete set of odds ratios, with its identities and its
  wrong claims tried on a real table.
authors: [{name: The Oddsmith project, organization: true}]
text: |
  A basic set of odds ratios depends on the order of the levels, or on a reference cell. D’Ambra, Camminatiello and
  Sarnacchiaro (2013) avoid that choice by decomposing the complete set: here, all ninety odds ratios of mental health
  by parents’ status. They show that this comes to the same thing as log-ratio analysis, which needs only the logs of the
  24 counts.

  The paper has no worked example, so there is no printed figure to check. Instead each claim is tried on the table, by
  going through the ninety odds ratios one by one. An error is the largest gap between a rule and an observed log odds
  ratio, with all dimensions kept.

  | The paper’s claim | On this table | Verdict |
  |---|---|---|
  | Weighted, the two analyses have one inertia | {{weighted/health/check/summed-inertia | 6}} and {{weighted/health/total-inertia | 6}} | Holds |
  | That inertia is the square of the weighted Altham index | the index is {{altham/health/estimate/altham-weighted/2 | 6}} | Holds |
  | Unweighted, the complete set’s inertia is the square of Altham’s index | {{unweighted/health/check/summed-inertia | 6}}, and the index is {{altham/health/estimate/altham-complete/2 | 6}} | Holds |
  | Weighted, inner products give every odds ratio | error {{weighted/health/check/inner-product-error}} | Holds |
  | Unweighted, the two analyses have one inertia | {{unweighted/health/check/summed-inertia | 6}} and {{unweighted/health/total-inertia | 6}} | **Fails** |
  | Unweighted, inner products do not give the odds ratios | error {{unweighted/health/check/inner-product-error}} | **Fails**: they do |

  The paper’s rule for distances also needs mending. As printed it has the wrong sign and puts both rows and columns in
  principal coordinates, which gives an error of {{weighted/health/check/printed-distance-error | 2}}. With the sign
  reversed and the singular values shared between rows and columns, the error is
  {{weighted/health/check/distance-error}}.

outcome: Mental health

tables:
  health:
    title: Mental health and parents’ socio-economic status, Midtown Manhattan
    source: Srole and others, as printed in Beh and Davy, Table 1. Status runs from A, the highest, to F.
    file: data/mental-health.csv
    rows: {label: Mental health, ordered: true}
    columns: {label: Parents’ status, ordered: true}

analyses:
  - id: weighted
    title: With marginal weights
    method: log-ratio
    text: |
      One dimension carries {{weighted/health/share/1 | 1}}% of the inertia, and in {{figure:weighted/categories}} it
      lines up both variables almost in their own order, which the method was not told. The two middle grades of health
      differ only in the faint second dimension. Statuses A and B all but coincide, so in {{figure:weighted/pairs}} their
      pair lies near the origin, and all its odds ratios are near 1.

  - id: unweighted
    title: Without weights
    method: log-ratio
    show: figure
    weights: uniform
    text: |
      The picture hardly changes, since no category is rare. But the complete set’s inertia is now
      {{unweighted/health/check/inertia-ratio | 1}} times that of the log-ratio analysis, where the paper says they are
      equal. The factor is $4IJ/((I - 1)(J - 1))$ for any table of $I$ rows and $J$ columns.

  - id: altham
    title: Altham’s index
    method: measures
    p: [2]
    text: The indices of the complete set, whose squares are the inertias above, beside those of the basic sets.

  - id: correspondence
    title: Correspondence analysis
    method: correspondence
    show: figure
    text: |
      The better-known map decomposes ratios to independence, not their logs. Where the association is as mild as
      this, the two nearly agree: the total inertia is {{correspondence/health/total-inertia | 4}} here, and
      {{weighted/health/total-inertia | 4}} in the weighted log-ratio analysis.
