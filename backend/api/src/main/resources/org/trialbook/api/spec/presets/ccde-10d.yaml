# ccDE and DECLS are reconstructions. The paper states its budget without naming a dimension.
name: ccde-10d
description: ccDE against DE, jDE, SDE and DECLS at D = 10 (Ding and Zheng 2015)
tags: [ccde]
runs: 25
budget: 100000
algorithms:
  - ccDE
  - DE
  - jDE
  - {use: SDE, NP: 100}
  - DECLS
problems:
  - {suite: ccde14, functions: 1-14, dimensions: 10}
reference: ccDE
