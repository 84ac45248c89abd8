# ccDE and DECLS are reconstructions. The paper states its budget without naming a dimension.
name: ccde-30d
description: ccDE against DE, jDE, SDE and DECLS at D = 30 (Ding and Zheng 2015)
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
  - {suite: ccde14, functions: 1-14, dimensions: 30}
reference: ccDE
