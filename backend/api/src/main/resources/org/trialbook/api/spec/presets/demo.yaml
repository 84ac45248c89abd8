name: demo
description: A first look at CoBiDE, JADE, jDE and DE on eight CEC2005 functions
tags: [demo]
runs: 15
budget: 10000*D
algorithms:
  - CoBiDE
  - JADE
  - jDE
  - DE
problems:
  - {suite: cec2005, functions: [1, 2, 3, 6, 9, 10, 13, 14], dimensions: 30}
reference: CoBiDE
