# SaDE has frozenBest, as in cobide-table1, because the paper compares the same programs.
name: cobide-table9
description: CoBiDE against four DE variants on eight real-world problems (Wang et al. 2014, Table 9)
tags: [cobide]
runs: 25
budget: 150000
algorithms:
  - JADE
  - jDE
  - {use: sade, label: SaDE (frozenBest), frozenBest: true}
  - CoDE
  - CoBiDE
problems:
  - {suite: cec2011, functions: 1-8}
reference: CoBiDE
published: [wang2014-table9]
