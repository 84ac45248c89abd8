# There is no official protocol. These are the runs and the budget of Mirjalili et al. (2014),
# who give 30 individuals 500 iterations. F1-F13 run at D = 30, and the others at their own.
name: classical23
description: The 23 classical functions, with the runs and the budget of the grey wolf paper
tags: [protocol]
runs: 30
budget: 15000
zero: 1e-8
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: classical23}
reference: L-SHADE
