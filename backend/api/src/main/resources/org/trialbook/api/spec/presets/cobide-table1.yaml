# The published SaDE column seems to come from a program that never updates its best member.
# frozenBest imitates that. Leave it out for SaDE as its authors describe it.
name: cobide-table1
description: CoBiDE against four DE variants on CEC2005 (Wang et al. 2014, Table 1)
tags: [cobide]
runs: 25
budget: 10000*D
algorithms:
  - JADE
  - jDE
  - {use: sade, label: SaDE (frozenBest), frozenBest: true}
  - CoDE
  - CoBiDE
problems:
  - {suite: cec2005, functions: 1-25, dimensions: 30}
reference: CoBiDE
published: [wang2014-table1]
