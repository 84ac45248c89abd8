name: cobide-table8
description: CoBiDE without each of its two ideas (Wang et al. 2014, Table 8)
tags: [cobide]
runs: 25
budget: 10000*D
algorithms:
  - CoBiDE-1
  - CoBiDE-2
  - CoBiDE
problems:
  - {suite: cec2005, functions: 1-25, dimensions: 30}
reference: CoBiDE
published: [wang2014-table8]
