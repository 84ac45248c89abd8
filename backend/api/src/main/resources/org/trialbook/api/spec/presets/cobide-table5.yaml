# The published CMA-ES column is of the 2001 form with a fixed starting step. Ours is the later,
# standard form, and is not expected to match it.
name: cobide-table5
description: CoBiDE against CLPSO, CMA-ES and GL-25 on CEC2005 (Wang et al. 2014, Table 5)
tags: [cobide]
runs: 25
budget: 10000*D
algorithms:
  - CLPSO
  - CMA-ES
  - GL-25
  - CoBiDE
problems:
  - {suite: cec2005, functions: 1-25, dimensions: 30}
reference: CoBiDE
published: [wang2014-table5]
